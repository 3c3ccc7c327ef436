/* The cubic spline s on given knots that minimises the sum of (w_i (y_i - s(x_i)))^2.
 *
 * The condition of I. J. Schoenberg and A. Whitney, On Polya frequency functions III (1953), says
 * whether it is unique. Its coefficients come from a banded QR factorisation. A fit can be unique
 * and yet singular in double, so a second right-hand side, the test vector, is solved with the
 * first. The size of its solution estimates how much errors in the ordinates are magnified. */
#include "spline/fit.h"

#include "spline/squares.h"

/* Knot j, although the end knots are not yet set. */
static double knot(const spline_fit *fit, size_t j) {
    return j < 4 ? fit->x[0] : j + 4 >= fit->knots ? fit->x[fit->points - 1] : fit->t[j];
}

/* Each B-spline in turn takes the first distinct point that is left and at which it is not 0. Such
 * a point lies strictly inside its support, or on a fourfold first knot, or, for the last B-spline,
 * at the end. */
size_t chebport_first_unmatched_b_spline(const spline_fit *fit) {
    const size_t b_splines = fit->knots - 4;
    double taken = -HUGE_VAL;
    for (size_t j = 0, i = 0; j < b_splines; j++) {
        const double start = knot(fit, j);
        const bool starts_with_jump = start == knot(fit, j + 3);
        while (i < fit->points &&
               (fit->x[i] == taken || (starts_with_jump ? fit->x[i] < start : fit->x[i] <= start)))
            i++;
        if (i == fit->points || (fit->x[i] >= knot(fit, j + 4) && j + 1 < b_splines))
            return j;
        taken = fit->x[i];
    }
    return b_splines;
}

/* Residuals up to 256u of the largest ordinate are rounding error, and coefficients up to this many
 * times that ordinate cannot add more. */
#define MODEST_COEFFICIENT 32

/* Returns the sum of squares of the spline with coefficients c. The factorisation gives that of the
 * exact fit, which serves unless the coefficients are so large that their rounding changes the
 * residuals. */
static double true_squares(const spline_fit *fit, const fit_units *units, const double *c,
                           double of_exact_fit) {
    const double largest = largest_modulus(c, fit->knots - 4);
    if (is_nan(of_exact_fit) || islessequal(largest / MODEST_COEFFICIENT, units->largest_y))
        return of_exact_fit;
    const int exponent =
        clamp_exponent((int64_t)exponent_of(units->largest_w) + units->y_exponent, MAX_EXPONENT);
    const fitted_spline fitted = {.evaluate = chebport_evaluate_on_curve,
                                  .in_x = {fit->knots, fit->t},
                                  .c = c,
                                  .lines = fit->points,
                                  .length = 1,
                                  .x = fit->x,
                                  .f = fit->y,
                                  .w = fit->w,
                                  .largest_w = units->largest_w,
                                  .exponent = exponent};
    const sum_of_squares found =
        chebport_refine_squares(&fitted, chebport_sum_squares(&fitted), REPORTED_ACCURACY);
    const double norm = sqrt(found.sum) * power_of_two(exponent);
    const double level = 8 * MODEST_COEFFICIENT * UNIT_ROUNDOFF * units->largest_y;
    return islessequal(norm, level * units->largest_w) ? of_exact_fit : norm * norm;
}

/* Returns the first empty row, or else the row where the test vector's solution is largest, if that
 * is above 1/u. Returns the number of rows if there is neither. */
static size_t least_determined(const band *triangle) {
    size_t worst = 0;
    for (size_t j = 0; j < triangle->rows; j++) {
        if (*row_of(triangle, j) == 0)
            return j;
        if (magnitude_bits(triangle->test_vector[j]) >=
            magnitude_bits(triangle->test_vector[worst]))
            worst = j;
    }
    return islessequal(fabs(triangle->test_vector[worst]), 1 / UNIT_ROUNDOFF) ? triangle->rows
                                                                              : worst;
}

size_t chebport_fit_spline(const spline_fit *fit, double *c, double *squares,
                           spline_fit_scratch scratch) {
    const size_t terms = fit->knots - 4;
    chebport_set_outer_knots(fit->t, fit->knots, (interval){fit->x[0], fit->x[fit->points - 1]});
    const line_data data = {.points = fit->points,
                            .lines = 1,
                            .point_stride = 1,
                            .x = fit->x,
                            .y = fit->y,
                            .w = fit->w,
                            .units = chebport_choose_units(fit->w, fit->y, fit->points)};
    band triangle = {.rows = terms,
                     .width = 4,
                     .r = scratch.triangle,
                     .sides = 1,
                     .side_stride = 1,
                     .side = c,
                     .test_vector = scratch.test_vector};
    BEST_KERNEL(factor_lines)(&data, fit->t, 0, &triangle);
    BEST_KERNEL(solve_band)(&triangle);
    chebport_unscale_coefficients(&data.units, c, terms);
    *squares = true_squares(fit, &data.units, c,
                            chebport_unscaled_squares(&data.units, triangle.remainder));
    return least_determined(&triangle);
}
