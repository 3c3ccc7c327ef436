/* Fits a surface to values of 1 + x y^2 on three lines, and evaluates it between them.
 *
 *     cc surface.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     f(1, 1.5) = 3.25
 *     f(3, 1.5) = 7.75
 */
#include <nag.h>

enum { LINES = 3, POINTS = 8, X_DEGREE = 1, Y_DEGREE = 2 };

int main(void) {
    const Integer on_line[LINES] = {3, 2, 3};
    const double y[LINES] = {0, 1, 2}, xmin[LINES] = {0, 0, 0}, xmax[LINES] = {4, 4, 4};
    const double x[POINTS] = {0, 2, 4, 0, 4, 0, 1, 4}, f[POINTS] = {1, 1, 1, 1, 5, 1, 5, 17};
    const double weights[POINTS] = {1, 1, 1, 1, 1, 1, 1, 1}, at[2] = {1, 3};
    double a[(X_DEGREE + 1) * (Y_DEGREE + 1)], values[2];

    /* NULL and 1 say that the surface need contain no given factor in x or in y. */
    e02cac(on_line, LINES, X_DEGREE, Y_DEGREE, x, y, f, weights, a, xmin, xmax, NULL, 1, NULL, 1,
           NAGERR_DEFAULT);
    e02cbc(1, 2, X_DEGREE, Y_DEGREE, at, xmin[0], xmax[0], 1.5, y[0], y[LINES - 1], values, a,
           NAGERR_DEFAULT);

    for (int i = 0; i < 2; i++)
        printf("f(%g, 1.5) = %g\n", at[i], values[i]);
    return 0;
}
