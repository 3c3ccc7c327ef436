/* Rewrites a Chebyshev series in t as a[0] + a[1] x + ..., where x = middle + half_width t.
 *
 * For k from the degree down to 0, x^k is expanded as a Chebyshev series. Only that power has a
 * term in Tk, so a[k] is the ratio of the two coefficients of Tk. It is rounded to double, and
 * exactly that multiple of x^k is subtracted from the series.
 *
 * So the lower powers make up for most of each rounding error. All that is left of an error in a[k]
 * is its part in Tk, which on [0, 1] is 2/4^k of it. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "minimax/precise.h"

#include <float.h>

/* The rounding of a scaled coefficient above this would swamp ordinates near 1. Below it, no
 * product with a power of the scaled x can overflow. */
#define HOPELESS 0x1p200

/* Sets `power` to the Chebyshev series of x^k on the range. */
static void expand_power(interval range, size_t k, precise_series *power) {
    const dd middle = dd_scaled(dd_sum(range.max, range.min), 0.5),
             half_width = dd_scaled(dd_difference(range.max, range.min), 0.5);
    power->terms = 1;
    power->c[0] = dd_of(1);
    while (power->terms <= k)
        KERNEL(multiply_by_line)(power, half_width, middle);
}

bool KERNEL(convert_to_powers)(const minimax_table *table, precise_series *series, double *a) {
    fill(a, series->terms, 0);
    for (size_t k = series->terms; k-- > 0;) {
        if (isless(fabs(series->c[k].hi), NEGLIGIBLE))
            continue;
        precise_series power;
        expand_power(table->range, k, &power);
        if (isgreater(fabs(series->c[k].hi), HOPELESS * fabs(power.c[k].hi)))
            return false;
        const double ratio = dd_quotient(series->c[k], power.c[k]).hi;
        const int64_t exponent = coefficient_exponent(table, k);
        if (exponent_of(ratio) + exponent >= DBL_MAX_EXP)
            return false;
        /* a[k] is scaled back, since in the caller's units it may have lost digits to underflow. */
        a[k] = times_power_of_two(ratio, exponent);
        const double scaled = times_power_of_two(a[k], -exponent);
        for (size_t j = 0; j < k; j++)
            series->c[j] = dd_add_product(dd_of(-scaled), power.c[j], series->c[j]);
    }
    return true;
}
