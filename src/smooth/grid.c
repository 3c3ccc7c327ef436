/* The smoothing spline of a grid. With Ax and Ay the B-splines at its lines, and Jx and Jy the
 * jumps, each fit solves for the matrix C of coefficients, by least squares, in
 *
 *     [Ax; Jx/p] C [Ay; Jy/p]' = [F 0; 0 0].
 *
 * That separates into two banded problems. Factoring the left matrix gives Rx, and reduces F to a
 * line along y for each B-spline in x. Fitting those lines by the right matrix gives Rx C, and back
 * substitution then gives C. */
#include "bicubic/squares.h"
#include "smooth/knots.h"
#include "spline/fit.h"

typedef struct {
    smoother steps;
    fit_units units;
    double *lines; /* room for one along y for each B-spline in x */
} grid_problem;

/* The smoother's fit. Dierckx starts the search on a grid at p = 1. */
static fit_report fit(smoother *self, double jump_weight) {
    const grid_problem *const problem = (const grid_problem *)self;
    const knot_vector *const k = self->job->in;
    const grid_axis x = self->sites[0].points, y = self->sites[1].points;
    const size_t rows = k[0].count - 4, columns = k[1].count - 4;
    double *const c = self->job->c;
    line_data data = {.points = x.count,
                      .lines = y.count,
                      .point_stride = y.count,
                      .line_stride = 1,
                      .x = x.at,
                      .y = self->data.f,
                      .units = problem->units};
    band in_x = chebport_axis_band(k, self->sites, jump_weight, problem->lines, y.count);
    BEST_KERNEL(factor_lines)(&data, k[0].t, jump_weight, &in_x);

    data = (line_data){.points = y.count,
                       .lines = rows,
                       .point_stride = 1,
                       .line_stride = y.count,
                       .x = y.at,
                       .y = problem->lines,
                       .units = problem->units};
    data.units.y_exponent = 0; /* they are scaled already */
    band in_y = chebport_axis_band(k + 1, self->sites + 1, jump_weight, c, rows);
    BEST_KERNEL(factor_lines)(&data, k[1].t, jump_weight, &in_y);
    BEST_KERNEL(solve_band)(&in_y);

    /* c now holds (Rx C)'. */
    transpose(c, columns, rows, problem->lines);
    in_x.sides = in_x.side_stride = columns;
    BEST_KERNEL(solve_band)(&in_x);
    memcpy(c, problem->lines, rows * columns * sizeof *c);
    chebport_unscale_coefficients(&problem->units, c, rows * columns);

    const fitted_spline fitted = chebport_fitted_now(self);
    const double remainder = length_of(in_x.remainder, in_y.remainder);
    return (fit_report){.fp = chebport_sum_squares(&fitted),
                        .theta = chebport_unscaled_squares(&problem->units, remainder),
                        .first_jump_weight = 1};
}

extent chebport_smooth_grid_scratch(const smoothing *job, const grid *g) {
    return extent_linear(job->in[0].most - 4, g->y.count,
                         extent_sum(axis_scratch(g->x.count, job->in[0].most),
                                    axis_scratch(g->y.count, job->in[1].most)));
}

smoothing_outcome chebport_smooth_grid(smoothing *job, const grid *g, const double *f,
                                       double *scratch) {
    if (asks_to_interpolate(job->s)) {
        chebport_interpolate_surface(g, f, job->in[0].t, job->in[1].t, job->c, scratch,
                                     (size_t)chebport_smooth_grid_scratch(job, g));
        return chebport_end_with_interpolant(job);
    }
    knot_sites sites[2];
    scratch = chebport_start_axis(job->in, g->x, sites, scratch);
    double *const lines = chebport_start_axis(job->in + 1, g->y, sites + 1, scratch);
    const fitted_spline data = {.evaluate = chebport_evaluate_on_grid,
                                .lines = g->x.count,
                                .length = g->y.count,
                                .x = g->x.at,
                                .y = g->y.at,
                                .f = f,
                                .largest_w = 1,
                                .by_line = sites[0].squares,
                                .by_column = sites[1].squares,
                                .buffer = lines,
                                .buffer_lines = min_size(MOST_GRID_LINES, job->in[0].most - 4)};
    grid_problem problem = {.steps = {job, fit, chebport_place_knots, data, sites, false},
                            .units = chebport_choose_units(NULL, f, g->x.count * g->y.count),
                            .lines = lines};
    return chebport_smooth(&problem.steps);
}
