/* Smooths scattered measurements of sin x cos y that are out by 0.01, and finds the value and the
 * gradient at (1, 0.5). They should be 0.74 and (0.47, -0.40).
 *
 *     cc scattered.c $(pkg-config --cflags --libs chebport) && ./a.out
 *
 * It prints:
 *     at (1, 0.5): value 0.7, gradient (0.5, -0.4)
 */
#include <math.h>
#include <nag.h>

enum { POINTS = 400, MOST_KNOTS = 20 };

int main(void) {
    const double noise = 0.01, at_x = 1, at_y = 0.5;
    double x[POINTS], y[POINTS], f[POINTS], weights[POINTS];
    for (int i = 0; i < POINTS; i++) {
        x[i] = fmod(i * sqrt(2), 3);
        y[i] = fmod(i * sqrt(3), 2);
        f[i] = sin(x[i]) * cos(y[i]) + (i % 2 == 0 ? noise : -noise);
        weights[i] = 1 / noise;
    }

    /* With weights of 1 over the noise, the sum of squares to aim at is the number of points. */
    Nag_2dSpline spline;
    double fp, warm_start, value, slope_x, slope_y;
    Integer rank;
    e02ddc(Nag_Cold, POINTS, x, y, f, weights, POINTS, MOST_KNOTS, MOST_KNOTS, &fp, &rank,
           &warm_start, &spline, NAGERR_DEFAULT);

    /* The two integers after the point are the orders of the derivative in x and in y. */
    e02dec(1, &at_x, &at_y, &value, &spline, NAGERR_DEFAULT);
    e02dhc(1, 1, &at_x, &at_y, 1, 0, &slope_x, &spline, NAGERR_DEFAULT);
    e02dhc(1, 1, &at_x, &at_y, 0, 1, &slope_y, &spline, NAGERR_DEFAULT);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.mu);
    NAG_FREE(spline.c);

    printf("at (%g, %g): value %.1f, gradient (%.1f, %.1f)\n", at_x, at_y, value, slope_x, slope_y);
    return 0;
}
