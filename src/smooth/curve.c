/* The smoothing spline of a curve. With A the B-splines at the points, W the weights and J the
 * jumps, each fit solves W A c = W y together with J c/p = 0, by least squares.
 *
 * The fit without J reduces the first equations to R c = z, which has a row for each B-spline. The
 * search for p keeps the same knots, so its trials start from R and z, and not from the points. */
#include "smooth/knots.h"
#include "spline/fit.h"
#include "spline/jumps.h"

typedef struct {
    smoother steps;
    line_data data;
    double *reduced; /* four entries of R and one of z, for each row of the last fit without J */
} curve;

/* Reduces the points' equations to the triangle, and keeps a copy of it. */
static void factor_points(const curve *problem, const double *t, band *triangle) {
    BEST_KERNEL(factor_lines)(&problem->data, t, 0, triangle);
    for (size_t j = 0; j < triangle->rows; j++) {
        memcpy(problem->reduced + 5 * j, row_of(triangle, j), 4 * sizeof(double));
        problem->reduced[5 * j + 4] = *sides_of(triangle, j);
    }
}

/* Reduces R c = z and the weighted jumps to a triangle of width 5. Row j of R and the jump at knot
 * j + 4 both start in column j. */
static void factor_with_jumps(const curve *problem, const double *t, double jump_weight,
                              band *triangle) {
    const size_t terms = triangle->rows;
    double row[5 + 1 + MAX_LANES] = {0};
    chebport_clear_band(triangle);
    for (size_t j = 0; j < terms; j++) {
        memcpy(row, problem->reduced + 5 * j, 4 * sizeof(double));
        row[5] = problem->reduced[5 * j + 4];
        BEST_KERNEL(update_with_row)(triangle, j, row);
        if (j + 4 < terms) {
            chebport_find_jumps(t, terms + 4, j + 4, jump_weight, row);
            BEST_KERNEL(update_with_row)(triangle, j, row);
        }
    }
}

/* The smoother's fit. A search starts where the jumps weigh about as much as the data. */
static fit_report fit(smoother *self, double jump_weight) {
    const curve *const problem = (const curve *)self;
    const line_data *const data = &problem->data;
    const knot_vector *const k = self->job->in;
    band triangle = chebport_axis_band(k, self->sites, jump_weight, self->job->c, 1);
    if (jump_weight == 0)
        factor_points(problem, k->t, &triangle);
    else
        factor_with_jumps(problem, k->t, jump_weight, &triangle);
    BEST_KERNEL(solve_band)(&triangle);
    chebport_unscale_coefficients(&data->units, self->job->c, triangle.rows);
    const fitted_spline fitted = chebport_fitted_now(self);
    return (fit_report){.fp = chebport_sum_squares(&fitted),
                        .theta = chebport_unscaled_squares(&data->units, triangle.remainder),
                        .first_jump_weight = chebport_mean_diagonal(&triangle)};
}

smoothing_outcome chebport_smooth_curve(smoothing *job, grid_axis x, const double *y,
                                        const double *w, double *scratch) {
    if (asks_to_interpolate(job->s)) {
        chebport_interpolate_curve(x.count, x.at, y, job->in->t, job->c, scratch);
        return chebport_end_with_interpolant(job);
    }
    const fit_units units = chebport_choose_units(w, y, x.count);
    knot_sites sites;
    double *const reduced = chebport_start_axis(job->in, x, &sites, scratch);
    const fitted_spline data = {.evaluate = chebport_evaluate_on_curve,
                                .lines = x.count,
                                .length = 1,
                                .x = x.at,
                                .f = y,
                                .w = w,
                                .largest_w = units.largest_w,
                                .by_line = sites.squares};
    curve problem = {.steps = {job, fit, chebport_place_knots, data, &sites, false},
                     .data = {.points = x.count,
                              .lines = 1,
                              .point_stride = 1,
                              .x = x.at,
                              .y = y,
                              .w = w,
                              .units = units},
                     .reduced = reduced};
    return chebport_smooth(&problem.steps);
}
