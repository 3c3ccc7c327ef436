#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "spline/precise.h"
#include "bicubic/bicubic.h"

double KERNEL(precise_bicubic_residual)(const bicubic *s, double x, double y, double f) {
    const size_t columns = terms_in(s->in_y);
    dd in_x[4], in_y[4], value = {0, 0};
    const double *const c = s->c + precise_b_splines(s->in_x.t, s->in_x.count, x, in_x) * columns +
                            precise_b_splines(s->in_y.t, s->in_y.count, y, in_y);
    double largest = 0;
    for (size_t i = 0; i < 4; i++)
        largest = larger_magnitude(largest, largest_modulus(c + i * columns, 4));
    const int exponent = exponent_of(largest);
    for (size_t i = 0; i < 4; i++)
        value = dd_add_product(in_x[i], combination(in_y, c + i * columns, power_of_two(-exponent)),
                               value);
    return less_scaled(f, value, exponent);
}
