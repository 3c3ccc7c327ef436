#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "spline/precise.h"

double KERNEL(precise_residual)(b_spline s, double x, double y) {
    dd b[4];
    const double *const c = s.c + precise_b_splines(s.t, s.knots, x, b);
    const int exponent = exponent_of(largest_modulus(c, 4));
    return less_scaled(y, combination(b, c, power_of_two(-exponent)), exponent);
}
