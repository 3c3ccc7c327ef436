/* Interpolates a table of x^2 y by a bicubic spline, which reproduces it.
 *
 *     cc bicubic.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     at (1.5, 25): value 56.25, slope in x 75
 */
#include <nag.h>

enum { MX = 4, MY = 5 };

int main(void) {
    const double x[MX] = {0, 1, 2, 4}, y[MY] = {10, 20, 30, 40, 50}, at_x = 1.5, at_y = 25;
    double f[MX * MY], value, slope;
    Nag_2dSpline spline;

    /* y varies fastest, as in a C array f[MX][MY]. */
    for (int i = 0; i < MX; i++)
        for (int j = 0; j < MY; j++)
            f[MY * i + j] = x[i] * x[i] * y[j];

    e01dac(MX, MY, x, y, f, &spline, NAGERR_DEFAULT); /* on an error, print a message and stop */
    e02dec(1, &at_x, &at_y, &value, &spline, NAGERR_DEFAULT);
    e02dhc(1, 1, &at_x, &at_y, 1, 0, &slope, &spline, NAGERR_DEFAULT);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.mu);
    NAG_FREE(spline.c);

    printf("at (%g, %g): value %g, slope in x %g\n", at_x, at_y, value, slope);
    return 0;
}
