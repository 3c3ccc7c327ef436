/* Tabulates a series and its first two derivatives. The series is close to exp((2x - 2)/3). */
#include "curves/series.h"

enum { TERMS = 7 };

int main(int argc, char **argv) {
    long points = 4;
    const option options[] = {
        {"--grid", "POINTS",
         "Use this many evenly spaced points, from 2 to 1000000. The default is 4.", 2, 1000000,
         .value = &points},
        {0}};
    const program tool = {"e02ahf", false,
                          "Tabulates a built-in series for exp((2x - 2)/3) on [-0.5, 2.5], and its "
                          "first two\nderivatives. It reads no input.",
                          options};
    start_program(argc, argv, &tool);

    const double xmin = -0.5, xmax = 2.5;
    const chebport_int terms = TERMS, stride = 1;
    double a[3][TERMS] = {{2.53213, 1.13032, 0.27150, 0.04434, 0.00547, 0.00054, 0.00004}};
    for (int k = 1; k <= 2; k++) {
        chebport_int ifail = 0;
        double at_xmin;
        e02ahf_(&terms, &xmin, &xmax, a[k - 1], &stride, &terms, &at_xmin, a[k], &stride, &terms,
                &ifail);
    }

    printf("#%8s %9s %9s %9s\n", "x", "p", "p'", "p''");
    for (long i = 0; i < points; i++) {
        const double x = xmin + (xmax - xmin) * (double)i / (double)(points - 1);
        printf("%9.4f", x);
        for (int k = 0; k <= 2; k++)
            printf(" %9.4f", value_at((series){xmin, xmax, terms, a[k]}, x));
        printf("\n");
    }
    return end_program();
}
