/* Interpolates a table of x^3 by a cubic spline, which reproduces it.
 *
 *     cc spline.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     at 2.5: value 15.625, slope 18.75; integral 324
 */
#include <nag.h>

enum { POINTS = 6 };

int main(void) {
    const double x[POINTS] = {0, 1, 2, 3, 5, 6}, y[POINTS] = {0, 1, 8, 27, 125, 216};
    double derivatives[4], integral;
    Nag_Spline spline;

    e01bac(POINTS, x, y, &spline, NAGERR_DEFAULT); /* on an error, print a message and stop */
    e02bcc(Nag_RightDerivs, 2.5, derivatives, &spline, NAGERR_DEFAULT);
    e02bdc(&spline, &integral, NAGERR_DEFAULT);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);

    printf("at 2.5: value %g, slope %g; integral %g\n", derivatives[0], derivatives[1], integral);
    return 0;
}
