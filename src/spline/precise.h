/* B-splines in double-double, for residuals that are tiny beside the coefficients. Only kernels in
 * which vec is one double may include this. */
#ifndef CHEBPORT_SPLINE_PRECISE_H
#define CHEBPORT_SPLINE_PRECISE_H

#include "base/double_double.h"
#include "spline/spline.h"

/* Sets the four B-splines that are not 0 at x, and returns the number of the first. */
INTERNAL size_t KERNEL(precise_b_splines)(const double *knots, size_t count, double x, dd b[4]);

/* The sum of b[i] c[i] factor. The factor is a power of two that keeps the products in range. */
static inline dd combination(const dd b[4], const double *c, double factor) {
    dd sum = {0, 0};
    for (size_t i = 0; i < 4; i++)
        sum = dd_add_product(b[i], (dd){c[i] * factor, 0}, sum);
    return sum;
}

/* y - 2^exponent value, rounded to double. */
static inline double less_scaled(double y, dd value, int exponent) {
    return (y - value.hi * power_of_two(exponent)) - value.lo * power_of_two(exponent);
}

#endif
