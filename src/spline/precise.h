/* B-splines in double-double, for splines whose coefficients are so large that they cancel. For
 * kernels of one lane only. */
#ifndef CHEBPORT_SPLINE_PRECISE_H
#define CHEBPORT_SPLINE_PRECISE_H

#include "base/double_double.h"
#include "spline/spline.h"

/* The recurrence of b_splines.h. Returns the first B-spline that is not 0. */
static inline size_t precise_b_splines(const double *knots, size_t count, double x, dd b[4]) {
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

static inline dd combination(const dd b[4], const double *c, double factor) {
    dd sum = {0, 0};
    for (size_t i = 0; i < 4; i++)
        sum = dd_add_product(b[i], (dd){c[i] * factor, 0}, sum);
    return sum;
}

/* y less a value that was scaled by 2^-exponent, so that no product overflowed. */
static inline double less_scaled(double y, dd value, int exponent) {
    return (y - value.hi * power_of_two(exponent)) - value.lo * power_of_two(exponent);
}

#endif
