/* Finds, judges and removes end knots. end_knots.h says why. */
#include "smooth/end_knots.h"

/* Over all directions. The growth along so many even points is 1e57, which leaves room for uneven
 * points, and for the squares. */
enum { MOST_KNOTS_IN_RUNS = 100 };

/* The limits of a tame spline, which end_knots.h describes. */
#define TAME_EXCESS 0.25
#define TAME_BULGE 4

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

/* The largest distance of an ordinate from the chord between its neighbours in direction d. */
static double roughness(const smoother *problem, size_t d) {
    const fitted_spline *const data = &problem->data;
    const grid_axis x = problem->sites[d].points;
    const size_t along = d == 0 ? data->length : 1, across = d == 0 ? 1 : data->length;
    const size_t lines = d == 0 ? data->length : data->lines;
    double largest = 0;
    for (size_t i = 0; i + 2 < x.count; i++) {
        const double low = x.at[i] / 2;
        const double fraction = (x.at[i + 1] / 2 - low) / unless_zero(x.at[i + 2] / 2 - low);
        for (size_t k = 0; k < lines; k++) {
            const double *const f = data->f + i * along + k * across;
            largest = larger_magnitude(largest, off_chord(f[0], f[along], f[2 * along], fraction));
        }
    }
    return largest;
}

double chebport_swing_on_runs(const smoother *problem, const end_runs *runs) {
    const smoothing *const job = problem->job;
    const interval range = span_of(problem->data.f, problem->data.lines * problem->data.length);
    const double centre = range.min / 2 + range.max / 2, radius = range.max / 2 - range.min / 2;
    excursion e = {.centre = centre, .reach = radius};
    double rough = 0x1p-44 * fmax(-range.min, range.max); /* no less than the spline's rounding */
    for (size_t d = 0; d < job->directions; d++) {
        rough = larger_magnitude(rough, roughness(problem, d));
        for (size_t end = 0; end < 2; end++) {
            const grid_axis all = problem->sites[d].points;
            const size_t count = runs->length[d][end] + 1;
            const grid_axis run = {count, all.at + end * (all.count - count)};
            if (job->directions == 1)
                measure_curve(&e, job, run);
            else
                measure_surface(&e, problem, d, run);
        }
    }
    return larger_magnitude((e.reach - radius) / unless_zero(radius) / (2 * TAME_EXCESS),
                            e.bulge / unless_zero(rough) / TAME_BULGE);
}
