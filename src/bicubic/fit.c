/* The least-squares bicubic spline through scattered points: minimise |W (A c - f)|, where A holds
 * the products of B-splines at the points and W the weights.
 *
 * Orthogonal transformations reduce W A to a banded triangle. Rows whose diagonal is below a
 * threshold are removed, and c is the solution of least norm of the rest (J. G. Hayes and
 * J. Halliday, The least-squares fitting of cubic spline surfaces to general data sets, 1974).
 *
 * Without pivoting, the diagonal need not reveal the rank, and that rule may then keep rows that
 * are only rounding error. So a fit that looks doubtful is compared with the ridge regression,
 * which minimises |W (A c - f)|^2 + r^2 |c - centre|^2. Its matrix has the same band and no
 * singular value below r, and it hardly changes what singular values well above r determine. */
#include "bicubic/fit.h"

/* r, for a typical weight of 1. It is about sqrt(u): the pull on a well-determined coefficient is
 * then r^2, and rounding moves a free one by u/r^2 times a residual. */
#define RIDGE 0x1p-26

/* A larger eps than this asks for a coarser fit than double allows, and so may cost accuracy. */
#define FINE_EPS 0x1p-46

/* Coefficients up to this many times the largest ordinate are no cause for doubt. */
#define MODEST_COEFFICIENT 16

/* One norm of residuals is clearly above another if their ratio exceeds this. */
#define CLEARLY 1.005

void chebport_measure_points(panel_fit *fit) {
    const scattered_points *const p = &fit->lists.points;
    const fit_units units = chebport_choose_units(p->w, p->f, p->count);
    interval range = {units.largest_y, -units.largest_y};
    double exponents = 0, squares = 0;
    size_t weighted = 0;
    for (size_t i = 0; i < p->count; i++) {
        if (p->w[i] == 0)
            continue;
        weighted++;
        exponents += exponent_of(scaled_weight(&units, p->w[i]));
        squares += (p->w[i] / units.largest_w) * (p->w[i] / units.largest_w);
        range.min = isless(p->f[i], range.min) ? p->f[i] : range.min;
        range.max = isgreater(p->f[i], range.max) ? p->f[i] : range.max;
    }
    fit->units = units;
    fit->scale = (data_scale){
        .weighted = weighted,
        .typical_weight = power_of_two((int)floor(exponents / as_double(weighted))),
        .rms_weight = scaled_weight(&units, units.largest_w) * sqrt(squares / as_double(p->count)),
        .centre = range.min / 2 + range.max / 2,
        .radius = range.max / 2 - range.min / 2};
}

fitted_spline chebport_fitted_points(const panel_fit *fit, const double *c, double *squares) {
    const scattered_points *const p = &fit->lists.points;
    return (fitted_spline){.evaluate = chebport_evaluate_at_points,
                           .in_x = fit->lists.in_x,
                           .in_y = fit->lists.in_y,
                           .c = c,
                           .lines = p->count,
                           .length = 1,
                           .x = p->x,
                           .y = p->y,
                           .f = p->f,
                           .w = p->w,
                           .largest_w = fit->units.largest_w,
                           .by_line = squares};
}

/* Reduces the equations to a triangle at the start of the scratch, whose right-hand side is c. */
static band reduce(const panel_fit *fit, double ridge, double *c, double *scratch, size_t room) {
    const size_t columns = terms_in(fit->lists.in_y), terms = terms_in(fit->lists.in_x) * columns;
    band triangle = {.rows = terms,
                     .width = band_width(columns, fit->jump_weight != 0),
                     .r = scratch,
                     .sides = 1,
                     .side_stride = 1,
                     .side = c};
    const size_t used = terms * triangle.width;
    BEST_KERNEL(factor_panels)(fit, ridge, &triangle, scratch + used, room - used);
    return triangle;
}

/* The norm, in the caller's units, of `count` equal residuals with this scaled weight. */
static double norm_of_equal(const panel_fit *fit, size_t count, double weight, double residual) {
    const double scaled = scaled_ordinate(&fit->units, residual) * sqrt(as_double(count));
    return chebport_unscaled_norm(&fit->units, weight * scaled);
}

/* A difference between two norms of residuals that is not worth acting on: 2^-22 of the spread of
 * the ordinates at each point, and their rounding error. */
static double negligible_norm(const panel_fit *fit) {
    const data_scale *const scale = &fit->scale;
    return norm_of_equal(fit, scale->weighted, scale->typical_weight, 0x1p-22 * scale->radius) +
           norm_of_equal(fit, fit->lists.points.count, scale->rms_weight,
                         0x1p-48 * fit->units.largest_y);
}

/* The largest norm of residuals that a sound solution would have, given that of the exact fit
 * before and after rows were removed. A coarse eps may cost the latter, and the diagonal elements
 * that it sets to 0. But that cost grows with the level of the ordinates, so it is not allowed if
 * the level dwarfs their spread. And no fit should be worse than a constant. */
static double expected_norm(const panel_fit *fit, double before, double after, size_t removed) {
    const data_scale *const scale = &fit->scale;
    if (!isgreater(fit->eps, FINE_EPS) || isgreater(fabs(scale->centre) / 64, scale->radius))
        return before;
    const double of_zeros =
        norm_of_equal(fit, removed, sqrt(fmin(fit->eps, 1)) * fit->unit, scale->radius);
    return fmin(after + of_zeros,
                norm_of_equal(fit, fit->lists.points.count, scale->rms_weight, scale->radius));
}

/* Solves by the rule of Hayes and Halliday, and sets the expected_norm. */
static panel_outcome solve_by_rule(const panel_fit *fit, panel_results results, double *expected,
                                   double *scratch, size_t room) {
    band triangle = reduce(fit, 0, results.c, scratch, room);
    const size_t terms = triangle.rows;
    double *const rest = scratch + terms * triangle.width;
    panel_outcome outcome = {.mean_diagonal = chebport_mean_diagonal(&triangle)};
    const double before = chebport_unscaled_norm(&fit->units, triangle.remainder);
    outcome.rank = BEST_KERNEL(find_rank)(&triangle, fit->unit, fit->eps, results.sizes, rest);
    const double after = chebport_unscaled_norm(&fit->units, triangle.remainder);
    outcome.exact = after * after;
    *expected = expected_norm(fit, before, after, terms - outcome.rank);
    if (outcome.rank < terms && panel_fit_scratch(terms, triangle.width) <= room)
        BEST_KERNEL(solve_for_least_norm)(&triangle, rest);
    else
        BEST_KERNEL(solve_band)(&triangle);
    chebport_unscale_coefficients(&fit->units, results.c, terms);
    return outcome;
}

/* Sets c to the solution of the ridge regression. */
static void solve_with_ridge(const panel_fit *fit, double *c, double *scratch, size_t room) {
    const band triangle = reduce(fit, RIDGE * fit->scale.typical_weight, c, scratch, room);
    BEST_KERNEL(solve_band)(&triangle);
    chebport_unscale_coefficients(&fit->units, c, triangle.rows);
}

/* Whether one norm of residuals exceeds another by enough to matter, or either is NaN. */
static bool is_clearly_above(const panel_fit *fit, double norm, double other) {
    return !islessequal(norm, CLEARLY * other + negligible_norm(fit));
}

/* The ridge wins if the rule's coefficients are so large that their rounding shows in the
 * residuals, or if its spline fits worse than both the ridge's and what was expected, or no better
 * with far larger coefficients. */
static bool ridge_is_better(const panel_fit *fit, const double *c, double by_rule, double expected,
                            const fitted_spline *ridge) {
    const size_t terms = terms_in(ridge->in_x) * terms_in(ridge->in_y);
    const double largest = largest_modulus(c, terms);
    if (!is_finite(largest) ||
        isgreater(norm_of_equal(fit, fit->scale.weighted, fit->scale.typical_weight,
                                UNIT_ROUNDOFF * largest),
                  0x1p-16 * by_rule + negligible_norm(fit)))
        return true;
    const double by_ridge = sqrt(chebport_sum_squares(ridge).sum);
    if (is_clearly_above(fit, by_rule, fmax(by_ridge, expected)))
        return true;
    return !is_clearly_above(fit, by_ridge, by_rule) &&
           isless(largest_modulus(ridge->c, terms), largest / 4);
}

panel_outcome chebport_fit_panels(const panel_fit *fit, panel_results results, double *scratch,
                                  size_t room) {
    const size_t terms = terms_in(fit->lists.in_x) * terms_in(fit->lists.in_y);
    double expected;
    panel_outcome outcome = solve_by_rule(fit, results, &expected, scratch, room);
    const fitted_spline rule = chebport_fitted_points(fit, results.c, results.squares);
    outcome.found = chebport_sum_squares(&rule);
    const bool is_modest =
        islessequal(largest_modulus(results.c, terms) / MODEST_COEFFICIENT, fit->units.largest_y);
    const bool is_sound = !fit->always_ridge && is_modest &&
                          !is_clearly_above(fit, sqrt(outcome.found.sum), expected);
    if (outcome.rank > 0 && !is_sound && !is_nan(outcome.exact)) {
        solve_with_ridge(fit, results.spare, scratch, room);
        const fitted_spline ridge = chebport_fitted_points(fit, results.spare, NULL);
        if (fit->always_ridge ||
            ridge_is_better(fit, results.c, sqrt(outcome.found.sum), expected, &ridge)) {
            memcpy(results.c, results.spare, terms * sizeof *results.c);
            outcome.found = chebport_sum_squares(&rule);
        }
    }
    if (outcome.rank < terms || !is_sound)
        outcome.exact = outcome.found.sum;
    return outcome;
}
