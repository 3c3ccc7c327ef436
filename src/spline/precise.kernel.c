/* The residual y - s(x) of a cubic spline, in double-double. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "spline/precise.h"

/* The recurrence of Cox and de Boor. Each B-spline of degree k - 1, on [low, high], gives the part
 * (high - x)/(high - low) of itself to one of degree k, and the rest to the next. */
size_t KERNEL(precise_b_splines)(const double *knots, size_t count, double x, dd b[4]) {
    const size_t piece = piece_of(knots, count, x, false);
    const double *const t = knots + piece - 2;
    const dd zero = {0, 0};
    b[0] = (dd){1, 0};
    for (size_t k = 1; k <= 3; k++) {
        dd carried = zero;
        for (size_t i = 0; i < k; i++) {
            const scaled_interval span = interval_scaled((interval){t[3 + i - k], t[3 + i]});
            const double low = span.range.min, high = span.range.max, at = x * span.factor;
            const dd part = dd_divide(b[i], dd_difference(high, low));
            b[i] = dd_add_product(dd_difference(high, at), part, carried);
            carried = dd_add_product(dd_difference(at, low), part, zero);
        }
        b[k] = carried;
    }
    return piece - 3;
}

double KERNEL(precise_residual)(b_spline s, double x, double y) {
    dd b[4];
    const double *const c = s.c + KERNEL(precise_b_splines)(s.t, s.knots, x, b);
    const int exponent = exponent_of(largest_modulus(c, 4));
    return less_scaled(y, combination(b, c, power_of_two(-exponent)), exponent);
}
