/* Interpolates a step by a piecewise cubic that does not overshoot.
 *
 *     cc monotone.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     f(0.5) = 0
 *     f(1.25) = 0.15625
 *     f(2.5) = 1
 */
#include <nag.h>

enum { POINTS = 4, PLACES = 3 };

int main(void) {
    const double x[POINTS] = {0, 1, 2, 3}, f[POINTS] = {0, 0, 1, 1}, at[PLACES] = {0.5, 1.25, 2.5};
    double slopes[POINTS], values[PLACES];

    e01bec(POINTS, x, f, slopes, NAGERR_DEFAULT); /* on an error, print a message and stop */
    e01bfc(POINTS, x, f, slopes, PLACES, at, values, NAGERR_DEFAULT);

    for (int i = 0; i < PLACES; i++)
        printf("f(%g) = %g\n", at[i], values[i]);
    return 0;
}
