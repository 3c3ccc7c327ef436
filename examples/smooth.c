/* Smooths measurements of sin x that are out by 0.05, and finds the value and slope at 2, which
 * should be sin 2 = 0.909 and cos 2 = -0.416.
 *
 *     cc smooth.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     at 2: value 0.9, slope -0.4
 */
#include <math.h>
#include <nag.h>

enum { POINTS = 100 };

int main(void) {
    const double noise = 0.05;
    double x[POINTS], y[POINTS], weights[POINTS], fp, derivatives[4];
    for (int i = 0; i < POINTS; i++) {
        x[i] = 0.06 * i;
        y[i] = sin(x[i]) + (i % 2 == 0 ? noise : -noise);
        weights[i] = 1 / noise;
    }

    /* With weights of 1 over the noise, s is the number of points. POINTS + 4 knots always do. */
    Nag_Spline spline;
    Nag_Comm warm_start;
    e02bec(Nag_Cold, POINTS, x, y, weights, POINTS, POINTS + 4, &fp, &warm_start, &spline,
           NAGERR_DEFAULT);
    e02bcc(Nag_RightDerivs, 2, derivatives, &spline, NAGERR_DEFAULT);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    NAG_FREE(warm_start.nag_w);
    NAG_FREE(warm_start.nag_iw);

    printf("at 2: value %.1f, slope %.1f\n", derivatives[0], derivatives[1]);
    return 0;
}
