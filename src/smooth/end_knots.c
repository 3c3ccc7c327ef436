/* Finds, judges and removes end knots. end_knots.h says why. */
#include "smooth/end_knots.h"

/* Over all directions. The growth along so many even points is 1e57, which leaves room for uneven
 * points, and for the squares. */
enum { MOST_KNOTS_IN_RUNS = 100 };

end_runs chebport_find_end_runs(const smoother *problem) {
    end_runs runs = {{{0}}};
    for (size_t d = 0; d < problem->job->directions; d++) {
        const knot_vector *const k = problem->job->in + d;
        const grid_axis x = problem->sites[d].points;
        size_t low = 0, high = 0;
        while (low < k->count - 8 && k->t[4 + low] == x.at[1 + low])
            low++;
        while (high < k->count - 8 && k->t[k->count - 5 - high] == x.at[x.count - 2 - high])
            high++;
        runs.length[d][0] = low;
        runs.length[d][1] = high;
    }
    return runs;
}

bool chebport_has_long_end_run(const smoother *problem) {
    const end_runs runs = chebport_find_end_runs(problem);
    size_t total = 0;
    for (size_t d = 0; d < 2; d++)
        total += runs.length[d][runs.length[d][1] > runs.length[d][0]];
    return total > MOST_KNOTS_IN_RUNS;
}

void chebport_bar_end_knots(smoother *problem) {
    const end_runs runs = chebport_find_end_runs(problem);
    for (size_t d = 0; d < problem->job->directions; d++) {
        knot_vector *const k = problem->job->in + d;
        const size_t low = runs.length[d][0] > 0, high = runs.length[d][1] > 0;
        k->count -= low + high;
        memmove(k->t + 4, k->t + 4 + low, (k->count - 8) * sizeof *k->t);
        set_outer_knots(k->t, k->count, k->range);
    }
    problem->bars_end_knots = true;
}

/* The spline is sampled at a third and at two thirds of each step, for so many steps at once. */
enum { STEPS_AT_ONCE = 16, SAMPLES_AT_ONCE = 2 * STEPS_AT_ONCE };

/* Sets the samples of the steps from point `first` on, and returns them. */
static grid_axis samples_from(grid_axis points, size_t first, double at[SAMPLES_AT_ONCE]) {
    const size_t steps = min_size(STEPS_AT_ONCE, points.count - 1 - first);
    for (size_t i = 0; i < steps; i++) {
        const double low = points.at[first + i], high = points.at[first + i + 1];
        const double third = high / 3 - low / 3;
        at[2 * i] = low + third;
        at[2 * i + 1] = high - third;
    }
    return (grid_axis){2 * steps, at};
}

/* The largest distance of these values from `centre`, or `reach` if that is larger. */
static double furthest(const double *values, size_t count, double centre, double reach) {
    for (size_t i = 0; i < count; i++)
        reach = larger_magnitude(reach, values[i] - centre);
    return fabs(reach);
}

/* The largest distance of a curve from `centre` between these points. */
static double reach_of_curve(const smoothing *job, grid_axis x, double centre) {
    const b_spline curve = {job->in->count, job->in->t, job->c};
    double at[SAMPLES_AT_ONCE], reach = 0;
    for (size_t i = 0; i + 1 < x.count; i += STEPS_AT_ONCE) {
        const size_t count = samples_from(x, i, at).count;
        BEST_KERNEL(spline_values)(curve, 0, count, at, at);
        reach = furthest(at, count, centre, reach);
    }
    return reach;
}

/* The same for a surface, between the lines of this grid. */
static double reach_of_surface(const smoothing *job, grid g, double centre) {
    const bicubic surface = surface_of(job);
    double at_x[SAMPLES_AT_ONCE], at_y[SAMPLES_AT_ONCE], values[SAMPLES_AT_ONCE * SAMPLES_AT_ONCE];
    double reach = 0;
    for (size_t i = 0; i + 1 < g.x.count; i += STEPS_AT_ONCE) {
        for (size_t j = 0; j + 1 < g.y.count; j += STEPS_AT_ONCE) {
            const grid samples = {samples_from(g.x, i, at_x), samples_from(g.y, j, at_y)};
            BEST_KERNEL(bicubic_mesh)(&surface, &samples, 0, 0, values);
            reach = furthest(values, samples.x.count * samples.y.count, centre, reach);
        }
    }
    return reach;
}

double chebport_swing_on_runs(const smoother *problem, const end_runs *runs) {
    const smoothing *const job = problem->job;
    const interval range = span_of(problem->data.f, problem->data.lines * problem->data.length);
    const double centre = range.min / 2 + range.max / 2, radius = range.max / 2 - range.min / 2;
    double reach = radius;
    for (size_t d = 0; d < job->directions; d++) {
        for (size_t end = 0; end < 2; end++) {
            const grid_axis all = problem->sites[d].points;
            const size_t count = runs->length[d][end] + 1;
            const grid_axis run = {count, all.at + end * (all.count - count)};
            const double found =
                job->directions == 1 ? reach_of_curve(job, run, centre)
                : d == 0 ? reach_of_surface(job, (grid){run, problem->sites[1].points}, centre)
                         : reach_of_surface(job, (grid){problem->sites[0].points, run}, centre);
            reach = larger_magnitude(reach, found);
        }
    }
    return (reach - radius) / 2 / unless_zero(radius);
}
