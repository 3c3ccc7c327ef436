/* Takes the degree that was asked for, unless a lower one serves better: because it fits already up
 * to rounding, or because powers of x cannot hold the higher. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "minimax/precise.h"

/* Returns the exchange's lower bound. */
static double fit(const minimax_table *table, size_t terms, power_form *powers) {
    precise_series series;
    const double bound = KERNEL(exchange)(table, terms, &series);
    KERNEL(convert_to_powers)(table, &series, powers);
    return bound;
}

/* A deviation that is not sure to seven digits counts as larger. NaN is the largest. */
static double demerit(const power_form *powers) {
    const double sum = powers->deviation + 0x1p24 * powers->doubt;
    return is_nan(sum) ? HUGE_VAL : sum;
}

/* What the rounding of the data can explain: that of y, and through a slope that of x too. A line
 * gets the benefit of several roundings. */
static double rounding_level(const minimax_table *table, size_t terms) {
    const double rise = fabs(scaled_y(table, table->points - 1) - scaled_y(table, 0));
    const double slope = terms > 1 ? rise / interval_width(table->range) : 0;
    const double largest_y =
        largest_modulus(table->y, table->points) * power_of_two(-table->y_exponent);
    return (terms > 2 ? 2 : 8) * UNIT_ROUNDOFF *
           (largest_y + slope * fmax(-table->range.min, table->range.max));
}

/* From a constant up, until one fits to rounding, or is far worse than one before it. */
static void try_lower_degrees(const minimax_table *table, size_t asked, power_form *best) {
    double least = HUGE_VAL;
    for (size_t terms = 1; terms < asked; terms++) {
        power_form lower;
        fit(table, terms, &lower);
        const bool is_enough = demerit(&lower) <= rounding_level(table, terms);
        if (is_enough || demerit(&lower) <= demerit(best))
            *best = lower;
        if (is_enough || demerit(&lower) > 4 * least)
            return;
        least = fmin(least, demerit(&lower));
    }
}

double KERNEL(minimax)(size_t points, const double *x, const double *y, size_t terms, double *a) {
    if (first_not_finite(y, points) < points) {
        fill(a, terms, QUIET_NAN);
        return QUIET_NAN;
    }
    minimax_table table = {.points = points,
                           .x = x,
                           .y = y,
                           .x_exponent = exponent_of(larger_magnitude(x[0], x[points - 1])),
                           .y_exponent = exponent_of(largest_modulus(y, points))};
    table.range = (interval){scaled_x(&table, 0), scaled_x(&table, points - 1)};
    power_form best;
    const double bound = fit(&table, terms, &best), rounding = rounding_level(&table, 2);
    const double near_bound = bound * (1 + 0x1p-20) + rounding;
    if (bound <= rounding || demerit(&best) > near_bound)
        try_lower_degrees(&table, terms, &best);
    memcpy(a, best.a, terms * sizeof *a);
    return (best.deviation <= near_bound ? 1 : -1) * best.deviation *
           power_of_two(table.y_exponent);
}
