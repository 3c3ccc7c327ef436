/* Chooses the degree of a minimax fit, whose result must serve in powers of x and in double.
 *
 * The least possible error E(k) of k terms falls as k grows. But the coefficients grow and cancel,
 * so the error of rounding them, and of Horner's rule, rises about geometrically. A fit has too
 * many terms if rounding has made its error 16 times E(k), or if E(k) is within the rounding of the
 * data.
 *
 * 1. Fit with the terms that were asked for. That is usually all.
 * 2. If they are too many, bisect for the fewest that are too many.
 * 3. Step down from there for as long as E(k) leaves room for a better result.
 * 4. Take the best fit seen, and make sure that Horner's rule finds at most twice its deviation. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "minimax/precise.h"

/* Fewer terms are tried only if they might reduce the error by more than this factor. */
#define WORTHWHILE_GAIN (1 + 0x1p-5)

/* A fit in powers of x, and its errors. */
typedef struct {
    size_t terms;
    double a[MOST_MINIMAX_TERMS]; /* in the caller's units, and 0 beyond `terms` */
    double bound;                 /* no polynomial of so many terms has a smaller error */
    deviation error;
} power_fit;

/* Finds the minimax polynomial of so many terms, rounds it to powers of x, and measures it. */
static void fit_powers(const minimax_table *table, size_t terms, power_fit *fit) {
    precise_series series;
    *fit = (power_fit){.terms = terms, .bound = KERNEL(exchange)(table, terms, &series)};
    fit->error = KERNEL(convert_to_powers)(table, &series, fit->a)
                     ? KERNEL(measure_deviation)(table, fit->a, terms)
                     : (deviation){HUGE_VAL, 1, HUGE_VAL};
}

/* The error that the rounding of the data can explain: that of y, and through a slope that of x
 * too. A constant or a line is allowed several roundings. */
static double rounding_level(const minimax_table *table, size_t terms) {
    const double rise = fabs(scaled_y(table, table->points - 1) - scaled_y(table, 0));
    const double slope = terms > 1 ? rise / interval_width(table->range) : 0;
    const double largest_y =
        largest_modulus(table->y, table->points) * power_of_two(-table->y_exponent);
    return (terms > 2 ? 2 : 8) * UNIT_ROUNDOFF *
           (largest_y + slope * fmax(-table->range.min, table->range.max));
}

/* The largest error that a caller will meet, once cover_horner_error has done its work. */
static double error_in_use(const power_fit *fit) {
    const deviation e = fit->error;
    return e.horner > 2 * e.exact ? 2 * (e.horner - e.exact) : fmax(e.exact, e.horner);
}

static bool has_too_many_terms(const minimax_table *table, const power_fit *fit) {
    return fit->bound <= rounding_level(table, fit->terms) || error_in_use(fit) > 16 * fit->bound;
}

/* Of two fits, the shorter wins if it is no worse, or if it matches the data to their rounding. */
static void keep_better(const minimax_table *table, const power_fit *fit, power_fit *best) {
    const power_fit *const shorter = fit->terms < best->terms ? fit : best;
    const power_fit *const longer = shorter == fit ? best : fit;
    const bool shorter_wins = error_in_use(shorter) <= error_in_use(longer) ||
                              (shorter->error.exact <= rounding_level(table, shorter->terms) &&
                               is_finite(shorter->error.horner));
    if (shorter_wins == (shorter == fit))
        *best = *fit;
}

/* Steps 2 and 3. On entry `best` is the fit that was asked for. */
static void try_fewer_terms(const minimax_table *table, power_fit *best) {
    power_fit trial;
    /* `low` terms are not too many, and have this bound. `high` terms are too many. The constant
     * and the line come first, since their rounding level is higher. */
    const bool must_bisect =
        has_too_many_terms(table, best) || best->bound <= rounding_level(table, 2);
    size_t high = best->terms, low = must_bisect ? 0 : high;
    double bound = best->bound;
    while (low + 1 < high) {
        fit_powers(table, low < 2 ? low + 1 : (low + high) / 2, &trial);
        keep_better(table, &trial, best);
        if (has_too_many_terms(table, &trial)) {
            high = trial.terms;
        } else {
            low = trial.terms;
            bound = trial.bound;
        }
    }
    while (low > 1 && error_in_use(best) > WORTHWHILE_GAIN * bound) {
        fit_powers(table, --low, &trial);
        keep_better(table, &trial, best);
        bound = trial.bound;
    }
}

/* A fit can be the best of all and yet have an exact deviation d far below the error h of Horner's
 * rule, which would mislead. Moving the constant term by h - 2d, the way that adds to d, makes them
 * h - d and at most 2(h - d). A little more makes the loop end in spite of rounding. */
static void cover_horner_error(const minimax_table *table, power_fit *fit) {
    while (fit->error.horner > 2 * fit->error.exact) {
        const deviation e = fit->error;
        const double step = (1.0625 * e.horner - 2 * e.exact) * power_of_two(table->y_exponent);
        power_fit moved = *fit;
        moved.a[0] += e.sign * step;
        if (moved.a[0] == fit->a[0])
            moved.a[0] = nextafter(moved.a[0], e.sign * HUGE_VAL);
        moved.error = KERNEL(measure_deviation)(table, moved.a, moved.terms);
        if (!is_finite(moved.error.horner)) /* the data reach the largest double */
            return;
        *fit = moved;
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
    power_fit best;
    fit_powers(&table, terms, &best);
    const double near_bound = best.bound * (1 + 0x1p-20) + rounding_level(&table, 2);
    try_fewer_terms(&table, &best);
    cover_horner_error(&table, &best);
    memcpy(a, best.a, terms * sizeof *a);
    return (best.error.exact <= near_bound ? 1 : -1) * best.error.exact *
           power_of_two(table.y_exponent);
}
