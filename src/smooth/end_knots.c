/* Finds, judges and removes end knots. end_knots.h says why. */
#include "smooth/end_knots.h"

/* Over all directions. The growth along so many even points is 1e57, which leaves room for uneven
 * points, and for the squares. */
enum { MOST_KNOTS_IN_RUNS = 100 };

/* The limits of a tame spline, which end_knots.h describes. */
#define TAME_EXCESS 0.25
#define TAME_BULGE 4
#define TAME_END_BULGE 16
enum { POINTS_NEAR_END = 8 };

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
        chebport_set_outer_knots(k->t, k->count, k->range);
    }
    problem->bars_end_knots = true;
}

/* The spline is sampled at the points and at the thirds of each step, for so many steps at once. */
enum { STEPS_AT_ONCE = 10, SAMPLES_AT_ONCE = 3 * STEPS_AT_ONCE + 1 };

/* Sets the samples of the steps from point `first` on, and returns them. */
static grid_axis samples_from(grid_axis points, size_t first, double at[SAMPLES_AT_ONCE]) {
    const size_t steps = min_size(STEPS_AT_ONCE, points.count - 1 - first);
    at[0] = points.at[first];
    for (size_t i = 0; i < steps; i++) {
        const double low = points.at[first + i], high = points.at[first + i + 1];
        const double third = high / 3 - low / 3;
        at[3 * i + 1] = low + third;
        at[3 * i + 2] = high - third;
        at[3 * i + 3] = high;
    }
    return (grid_axis){3 * steps + 1, at};
}

/* The distance of `middle` from the chord between two values, at this fraction of the way. */
static double off_chord(double low, double middle, double high, double fraction) {
    return fabs(middle - ((1 - fraction) * low + fraction * high));
}

/* The largest distances of a spline from `centre`, and from its chords over single steps. */
typedef struct {
    double centre, reach, bulge;
} excursion;

/* Takes in the spline's values at `count` samples along a run, which lie `stride` apart. */
static void measure_line(excursion *e, const double *v, size_t count, size_t stride) {
    for (size_t i = 1; i < count; i += 3, v += 3 * stride) {
        for (size_t k = 1; k <= 2; k++) {
            const double value = v[k * stride], fraction = k == 1 ? 1.0 / 3 : 2.0 / 3;
            e->reach = larger_magnitude(e->reach, fabs(value - e->centre));
            e->bulge = larger_magnitude(e->bulge, off_chord(v[0], value, v[3 * stride], fraction));
        }
    }
}

/* Measures a curve along the points of a run. */
static void measure_curve(excursion *e, const smoothing *job, grid_axis run) {
    const b_spline curve = {job->in->count, job->in->t, job->c};
    double at[SAMPLES_AT_ONCE];
    for (size_t i = 0; i + 1 < run.count; i += STEPS_AT_ONCE) {
        const size_t count = samples_from(run, i, at).count;
        BEST_KERNEL(spline_values)(curve, 0, count, at, at);
        measure_line(e, at, count, 1);
    }
}

/* Measures a surface along a run in direction d, on and between the grid lines that cross it. */
static void measure_surface(excursion *e, const smoother *problem, size_t d, grid_axis run) {
    const bicubic surface = surface_of(problem->job);
    const grid_axis other = problem->sites[1 - d].points;
    double at[2][SAMPLES_AT_ONCE], values[SAMPLES_AT_ONCE * SAMPLES_AT_ONCE];
    for (size_t i = 0; i + 1 < run.count; i += STEPS_AT_ONCE) {
        const grid_axis along = samples_from(run, i, at[0]);
        for (size_t j = 0; j + 1 < other.count; j += STEPS_AT_ONCE) {
            const grid_axis across = samples_from(other, j, at[1]);
            const grid samples = d == 0 ? (grid){along, across} : (grid){across, along};
            BEST_KERNEL(bicubic_mesh)(&surface, &samples, 0, 0, values);
            for (size_t k = 0; k < across.count; k++)
                measure_line(e, values + (d == 0 ? k : k * along.count), along.count,
                             d == 0 ? across.count : 1);
        }
    }
}

/* The `count` points at the lower (0) or upper (1) end of direction d, or all if there are fewer.
 */
static grid_axis points_at_end(const smoother *problem, size_t d, size_t end, size_t count) {
    const grid_axis all = problem->sites[d].points;
    count = min_size(count, all.count);
    return (grid_axis){count, all.at + end * (all.count - count)};
}

/* Measures the spline on so many steps at one end of direction d. */
static void measure_end(excursion *e, const smoother *problem, size_t d, size_t end, size_t steps) {
    const grid_axis run = points_at_end(problem, d, end, steps + 1);
    if (problem->job->directions == 1)
        measure_curve(e, problem->job, run);
    else
        measure_surface(e, problem, d, run);
}

/* The largest distance of an ordinate from the chord between its neighbours, among the consecutive
 * points x of direction d. */
static double roughness(const smoother *problem, size_t d, grid_axis x) {
    const fitted_spline *const data = &problem->data;
    const size_t along = d == 0 ? data->length : 1, across = d == 0 ? 1 : data->length;
    const size_t lines = d == 0 ? data->length : data->lines;
    const size_t first = (size_t)(x.at - problem->sites[d].points.at);
    double largest = 0;
    for (size_t i = 0; i + 2 < x.count; i++) {
        const double low = x.at[i] / 2;
        const double fraction = (x.at[i + 1] / 2 - low) / unless_zero(x.at[i + 2] / 2 - low);
        for (size_t k = 0; k < lines; k++) {
            const double *const f = data->f + (first + i) * along + k * across;
            largest = larger_magnitude(largest, off_chord(f[0], f[along], f[2 * along], fraction));
        }
    }
    return largest;
}

/* The residual that a point of the outermost step would have, if all had an equal share of fp. */
static double typical_residual(const smoother *problem, size_t end) {
    const fitted_spline *const data = &problem->data;
    const size_t i = end * (data->lines - 2);
    const double weight = data->w != NULL ? fmin(data->w[i], data->w[i + 1]) : 1;
    return sqrt(problem->job->fp / as_double(data->lines * data->length)) / weight;
}

/* The bulge on the outermost step, over the roughness of the data near it. */
static double relative_end_bulge(const smoother *problem, size_t d, size_t end, double rounding) {
    excursion e = {0};
    measure_end(&e, problem, d, end, 1);
    const double rough = roughness(problem, d, points_at_end(problem, d, end, POINTS_NEAR_END));
    return e.bulge / unless_zero(fmax(fmax(rough, rounding), typical_residual(problem, end)));
}

double chebport_swing_on_runs(const smoother *problem, const end_runs *runs) {
    const interval range = span_of(problem->data.f, problem->data.lines * problem->data.length);
    const double centre = range.min / 2 + range.max / 2, radius = range.max / 2 - range.min / 2;
    const double rounding = 0x1p-44 * fmax(-range.min, range.max); /* of the spline's values */
    excursion e = {.centre = centre, .reach = radius};
    double rough = rounding, at_ends = 0;
    for (size_t d = 0; d < problem->job->directions; d++) {
        rough = larger_magnitude(rough, roughness(problem, d, problem->sites[d].points));
        for (size_t end = 0; end < 2; end++) {
            if (runs->length[d][end] == 0)
                continue;
            measure_end(&e, problem, d, end, runs->length[d][end]);
            at_ends = larger_magnitude(at_ends, relative_end_bulge(problem, d, end, rounding));
        }
    }
    const double by_range = (e.reach - radius) / unless_zero(radius) / (2 * TAME_EXCESS);
    const double by_roughness = e.bulge / unless_zero(rough) / TAME_BULGE;
    return larger_magnitude(larger_magnitude(by_range, by_roughness), at_ends / TAME_END_BULGE);
}
