/* The smoothing spline of a curve. With A the B-splines at the points, W the weights and J the
 * jumps, each fit solves W A c = W y together with J c/p = 0, by least squares. */
#include "smooth/knots.h"
#include "spline/fit.h"

typedef struct {
    smoother steps;
    line_data data;
} curve;

/* The smoother's fit. A search starts where the jumps weigh about as much as the data. */
static fit_report fit(smoother *self, double jump_weight) {
    const curve *const problem = (const curve *)self;
    const line_data *const data = &problem->data;
    const knot_vector *const k = self->job->in;
    band triangle = chebport_axis_band(k, self->sites, jump_weight, self->job->c, 1);
    BEST_KERNEL(factor_lines)(data, k->t, jump_weight, &triangle);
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
    chebport_start_axis(job->in, x, &sites, scratch);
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
                              .units = units}};
    return chebport_smooth(&problem.steps);
}
