/* From a Chebyshev series to powers of x, and the true error of what results.
 *
 * The highest coefficient is rounded first, and exactly that multiple of its power leaves the
 * series. So lower powers make up for most of each rounding error: all that is left of one in x^k
 * is its part in Tk, which on [0, 1] is 2/4^k of it. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "minimax/precise.h"

static void expand_power(interval range, size_t k, precise_series *power) {
    const dd middle = dd_scaled(dd_sum(range.max, range.min), 0.5),
             half_width = dd_scaled(dd_difference(range.max, range.min), 0.5);
    power->terms = 1;
    power->c[0] = dd_of(1);
    while (power->terms <= k)
        multiply_by_line(power, half_width, middle);
}

/* Horner's rule in double-double errs by about 2^-104 of the sum of the moduli of its terms. */
static void measure(const minimax_table *table, const double *scaled, size_t terms,
                    power_form *powers) {
    double worst = 0, moduli = 0;
    for (size_t i = 0; i < table->points; i++) {
        const dd x = dd_of(scaled_x(table, i));
        dd value = dd_of(0);
        for (size_t k = terms; k-- > 0;)
            value = dd_add_product(value, x, dd_of(scaled[k]));
        worst = larger_magnitude(worst, (scaled_y(table, i) - value.hi) - value.lo);
    }
    for (size_t k = terms; k-- > 0;)
        moduli = moduli * fmax(-table->range.min, table->range.max) + fabs(scaled[k]);
    powers->deviation = fabs(worst);
    powers->doubt = 0x1p-104 * moduli;
}

void KERNEL(convert_to_powers)(const minimax_table *table, precise_series *series,
                               power_form *powers) {
    double scaled[MOST_MINIMAX_TERMS];
    fill(powers->a, MOST_MINIMAX_TERMS, 0);
    fill(scaled, MOST_MINIMAX_TERMS, 0);
    for (size_t k = series->terms; k-- > 0;) {
        if (isless(fabs(series->c[k].hi), NEGLIGIBLE))
            continue;
        precise_series power;
        expand_power(table->range, k, &power);
        /* There and back, since the caller's units may be too small to hold every digit. */
        const int64_t exponent = table->y_exponent - (int64_t)k * table->x_exponent;
        powers->a[k] = times_power_of_two(dd_quotient(series->c[k], power.c[k]).hi, exponent);
        scaled[k] = times_power_of_two(powers->a[k], -exponent);
        for (size_t j = 0; j < k; j++)
            series->c[j] = dd_add_product(dd_of(-scaled[k]), power.c[j], series->c[j]);
    }
    measure(table, scaled, series->terms, powers);
}
