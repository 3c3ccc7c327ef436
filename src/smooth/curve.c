/* The smoothing spline of a curve. */
#include "smooth/knots.h"
#include "spline/fit.h"

typedef struct {
    smoother steps;
    line_data data;
    axis_work work;
} curve;

static double sum_squares(const line_data *data, b_spline s, bool precisely, double *each) {
    double sum = 0;
    if (!precisely)
        BEST_KERNEL(spline_values)(s, 0, data->points, data->x, each);
    for (size_t i = 0; i < data->points; i++) {
        const double residual = precisely ? BEST_KERNEL(precise_residual)(s, data->x[i], data->y[i])
                                          : data->y[i] - each[i];
        each[i] = (data->w[i] * residual) * (data->w[i] * residual);
        sum += each[i];
    }
    return sum;
}

static fit_report fit(smoother *self, double stiffness) {
    const curve *const problem = (const curve *)self;
    const line_data *const data = &problem->data;
    const knot_vector *const k = self->job->in;
    const b_spline s = {k->count, k->t, self->job->c};
    band triangle = axis_band(k, &problem->work, stiffness, self->job->c, 1);
    BEST_KERNEL(fold_lines)(data, k->t, stiffness, &triangle);
    BEST_KERNEL(solve_band)(&triangle);
    unscale_coefficients(&data->units, self->job->c, triangle.rows);
    double fp = sum_squares(data, s, false, problem->work.squares);
    if (!is_sure(fp, &data->units, data->points, largest_modulus(s.c, triangle.rows)))
        fp = sum_squares(data, s, true, problem->work.squares);
    return (fit_report){.fp = fp,
                        .theta = unscaled_squares(&data->units, triangle.remainder),
                        .first_stiffness = mean_diagonal(&triangle)};
}

static smoothing_outcome add_knots(smoother *self, double theta) {
    const smoothing_outcome outcome = chebport_place_knots(self, &((curve *)self)->work, theta);
    if (self->job->in->count == self->job->in->most)
        chebport_take_interpolation_knots(self);
    return outcome;
}

smoothing_outcome chebport_smooth_curve(smoothing *job, grid_axis x, const double *y,
                                        const double *w, double *scratch) {
    if (asks_to_interpolate(job->s)) {
        interpolate_curve(x.count, x.at, y, job->in->t, job->c, scratch);
        return end_with_interpolant(job);
    }
    curve problem = {.steps = {job, fit, add_knots, &x},
                     .data = {.points = x.count,
                              .lines = 1,
                              .point_stride = 1,
                              .x = x.at,
                              .y = y,
                              .w = w,
                              .units = chebport_choose_units(w, y, x.count)}};
    start_axis(job->in, x, &problem.work, scratch);
    return chebport_smooth(&problem.steps);
}
