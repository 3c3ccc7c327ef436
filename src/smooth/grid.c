/* The smoothing spline of a grid. Its equations Ax C Ay' = F separate: folding in Ax leaves a line
 * along y for each B-spline in x, and those lines are then fitted with Ay. */
#include "smooth/knots.h"
#include "spline/fit.h"

/* So many lines of values stay in the cache. */
enum { LINES_AT_ONCE = 32 };

typedef struct {
    smoother steps;
    grid points;
    const double *f;
    fit_units units;
    axis_work work[2];
    double *lines; /* room for one along y for each B-spline in x */
} sheet;

/* Adds up the squared residuals on the line at x[i], both ways. */
static void add_line(const sheet *problem, size_t i, const double *values, bool precisely) {
    const bicubic s = surface_of(problem->steps.job);
    const grid_axis y = problem->points.y;
    const double x = problem->points.x.at[i], *const f = problem->f + i * y.count;
    double sum = 0;
    for (size_t j = 0; j < y.count; j++) {
        const double residual = precisely
                                    ? BEST_KERNEL(precise_bicubic_residual)(&s, x, y.at[j], f[j])
                                    : f[j] - values[j];
        problem->work[1].squares[j] += residual * residual;
        sum += residual * residual;
    }
    problem->work[0].squares[i] = sum;
}

static double sum_squares(const sheet *problem, bool precisely) {
    const bicubic s = surface_of(problem->steps.job);
    const grid_axis x = problem->points.x, y = problem->points.y;
    const size_t at_once = min_size(LINES_AT_ONCE, problem->steps.job->in[0].most - 4);
    fill(problem->work[1].squares, y.count, 0);
    for (size_t first = 0; first < x.count; first += at_once) {
        const grid some = {{min_size(at_once, x.count - first), x.at + first}, y};
        if (!precisely)
            BEST_KERNEL(bicubic_mesh)(&s, &some, 0, 0, problem->lines);
        for (size_t i = 0; i < some.x.count; i++)
            add_line(problem, first + i, problem->lines + i * y.count, precisely);
    }
    return sum_of_moduli(problem->work[0].squares, x.count);
}

static fit_report fit(smoother *self, double stiffness) {
    const sheet *const problem = (const sheet *)self;
    const knot_vector *const k = self->job->in;
    const grid_axis x = problem->points.x, y = problem->points.y;
    const size_t rows = k[0].count - 4, columns = k[1].count - 4;
    double *const c = self->job->c;
    line_data data = {.points = x.count,
                      .lines = y.count,
                      .point_stride = y.count,
                      .line_stride = 1,
                      .x = x.at,
                      .y = problem->f,
                      .units = problem->units};
    band in_x = axis_band(k, problem->work, stiffness, problem->lines, y.count);
    BEST_KERNEL(fold_lines)(&data, k[0].t, stiffness, &in_x);

    data = (line_data){.points = y.count,
                       .lines = rows,
                       .point_stride = 1,
                       .line_stride = y.count,
                       .x = y.at,
                       .y = problem->lines,
                       .units = problem->units};
    data.units.y_exponent = 0; /* they are scaled already */
    band in_y = axis_band(k + 1, problem->work + 1, stiffness, c, rows);
    BEST_KERNEL(fold_lines)(&data, k[1].t, stiffness, &in_y);
    BEST_KERNEL(solve_band)(&in_y);

    transpose(c, columns, rows, problem->lines);
    in_x.sides = in_x.side_stride = columns;
    BEST_KERNEL(solve_band)(&in_x);
    memcpy(c, problem->lines, rows * columns * sizeof *c);
    unscale_coefficients(&problem->units, c, rows * columns);

    double fp = sum_squares(problem, false);
    if (!is_sure(fp, &problem->units, x.count * y.count, largest_modulus(c, rows * columns)))
        fp = sum_squares(problem, true);
    const double remainder = length_of(in_x.remainder, in_y.remainder);
    return (fit_report){
        .fp = fp, .theta = unscaled_squares(&problem->units, remainder), .first_stiffness = 1};
}

static smoothing_outcome add_knots(smoother *self, double theta) {
    return chebport_place_knots(self, ((sheet *)self)->work, theta);
}

smoothing_outcome chebport_smooth_grid(smoothing *job, const grid *g, const double *f,
                                       double *scratch) {
    if (asks_to_interpolate(job->s)) {
        interpolate_surface(g, f, job->in[0].t, job->in[1].t, job->c, scratch,
                            (size_t)smooth_grid_scratch(job, g));
        return end_with_interpolant(job);
    }
    const grid_axis axes[2] = {g->x, g->y};
    sheet problem = {.steps = {job, fit, add_knots, axes},
                     .points = *g,
                     .f = f,
                     .units = chebport_choose_units(NULL, f, g->x.count * g->y.count)};
    for (size_t d = 0; d < 2; d++)
        scratch = start_axis(job->in + d, axes[d], problem.work + d, scratch);
    problem.lines = scratch;
    return chebport_smooth(&problem.steps);
}
