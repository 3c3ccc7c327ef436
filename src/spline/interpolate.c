/* Sets the knots of a not-a-knot interpolant, and has interpolant.kernel.c find its
 * coefficients. */
#include "spline/spline.h"

void chebport_set_outer_knots(double *t, size_t knots, interval range) {
    fill(t, 4, range.min);
    fill(t + knots - 4, 4, range.max);
}

void chebport_set_interpolation_knots(size_t points, const double *x, double *t) {
    chebport_set_outer_knots(t, points + 4, (interval){x[0], x[points - 1]});
    memcpy(t + 4, x + 2, (points - 4) * sizeof *t);
}

void chebport_interpolate_curve(size_t points, const double *x, const double *y, double *t,
                                double *c, double *scratch) {
    const int y_exponent = exponent_of(largest_finite_modulus(y, points));
    chebport_set_interpolation_knots(points, x, t);
    BEST_KERNEL(interpolate_spline)(points, x, y, 1, y_exponent, c, scratch);
}
