/* Approximates exp(x) on [-1, 1] from its values at the Chebyshev points.
 *
 *     cc approximate.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     p(-1.0) = 0.367879441171
 *     p( 0.5) = 1.648721270700
 */
#include <math.h>
#include <nag.h>

enum { DEGREE = 16 };

int main(void) {
    double f[DEGREE + 1], a[DEGREE + 1], y[2];
    const double x[2] = {-1, 0.5};
    for (int r = 0; r <= DEGREE; r++)
        f[r] = exp(cos(r * nag_pi / DEGREE));

    e02afc(DEGREE + 1, f, a, NAGERR_DEFAULT); /* on an error, print a message and stop */
    if (chebport_eval_many(DEGREE + 1, a, -1, 1, 2, x, y) != 0)
        return 1;

    for (int i = 0; i < 2; i++)
        printf("p(%4.1f) = %.12f\n", x[i], y[i]);
    return 0;
}
