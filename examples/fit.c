/* Fits polynomials of degree 0 to 2 by least squares.
 *
 *     cc fit.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     degree 0: residual 6.5038, value at 2 is 6.4000
 *     degree 1: residual 1.7512, value at 2 is 6.4000
 *     degree 2: residual 1.0142, value at 2 is 4.9714
 */
#include <nag.h>

enum { POINTS = 5, TERMS = 3 };

int main(void) {
    const double x[POINTS] = {0, 1, 2, 3, 4}, y[POINTS] = {0, 1, 6, 9, 16};
    const double weights[POINTS] = {1, 1, 1, 1, 1};
    double a[TERMS * TERMS], s[TERMS], value;
    NagError fail;
    INIT_FAIL(fail);

    e02adc(POINTS, TERMS, TERMS, x, y, weights, a, s, &fail);
    if (fail.code != NE_NOERROR) {
        (void)fprintf(stderr, "%s\n", fail.message);
        return 1;
    }

    /* Each row of a is a series on the interval from the first x to the last. */
    const double *row = a;
    for (int degree = 0; degree < TERMS; degree++, row += TERMS) {
        e02akc(degree, x[0], x[POINTS - 1], row, 1, 2, &value, NAGERR_DEFAULT);
        printf("degree %d: residual %.4f, value at 2 is %.4f\n", degree, s[degree], value);
    }
    return 0;
}
