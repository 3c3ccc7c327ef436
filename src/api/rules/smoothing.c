/* Runs a smoothing fit for either interface: loads the state of a warm start, stores the results
 * and the new state, and words the warnings. */
#include "api/rules/smoothing.h"

/* The job for these arguments. No direction can use more knots than 4 plus its points. */
static smoothing job_for(const smoothing_arguments *given, size_t x_points, size_t y_points) {
    smoothing job = {.s = given->s, .c = given->c, .directions = given->directions};
    for (size_t d = 0; d < job.directions; d++) {
        job.in[d].most = min_size((size_t)given->in[d].limit, (d == 0 ? x_points : y_points) + 4);
        job.in[d].t = given->in[d].t;
    }
    return job;
}

static void load_state(const smoothing_arguments *given, smoothing *job) {
    job->is_warm = given->is_warm;
    if (!given->is_warm)
        return;
    const double *const reals = given->reals;
    const chebport_int *const integers = given->integers;
    if (integers != NULL)
        job->state = (smoothing_state){.theta = reals[1],
                                       .gain = {reals[2], reals[3]},
                                       .batch = {(size_t)integers[0], (size_t)integers[1]},
                                       .last = (size_t)integers[2]};
    job->state.polynomial_fp = reals[0];
    for (size_t d = 0; d < job->directions; d++)
        job->in[d].count = (size_t)*given->in[d].count;
}

static void store_results(const smoothing_arguments *given, const smoothing *job) {
    *given->fp = job->fp;
    given->reals[0] = job->state.polynomial_fp;
    for (size_t d = 0; d < job->directions; d++)
        *given->in[d].count = (chebport_int)job->in[d].count;
    if (given->integers == NULL)
        return;
    given->reals[1] = job->state.theta;
    given->integers[2] = (chebport_int)job->state.last;
    for (size_t d = 0; d < 2; d++) {
        given->reals[2 + d] = job->state.gain[d];
        given->integers[d] = (chebport_int)job->state.batch[d];
    }
}

typedef struct {
    fault what;
    const char *reason;
} warning;

static const char hidden_by_rounding[] =
    "rounding error hides the spline that would meet s. Raise s, lower the heaviest weights, or "
    "take a constant part out of the ordinates";

/* Stores the results, and ends the call with success or with the warning for this outcome. */
static void finish(nag_call call, const smoothing_arguments *given, const smoothing *job,
                   smoothing_outcome outcome, const warning *warnings) {
    store_results(given, job);
    if (outcome == ALL_IS_WELL)
        succeed(call);
    else
        chebport_fail(call, warnings[outcome].what,
                      "The spline returned has fp = %.6g for s = %.6g, because %s.", job->fp,
                      job->s, warnings[outcome].reason);
}

extent chebport_curve_workspace(const smoothing_arguments *given, chebport_int m) {
    return smooth_curve_scratch((extent)m, job_for(given, (size_t)m, 0).in[0].most);
}

void chebport_run_smooth_curve(nag_call call, const smoothing_arguments *given,
                               const curve_argument *curve, double *work) {
    static const warning warnings[] = {
        [NEEDS_MORE_KNOTS] = {{4, NE_NUM_KNOTS_1D_GT},
                              "it would need more than nest knots. Raise s or nest"},
        [ROUNDING_HIDES_S] = {{5, NE_SPLINE_COEFF_CONV}, hidden_by_rounding}};
    const grid_axis x = {(size_t)curve->m, curve->x};
    smoothing job = job_for(given, x.count, 0);
    load_state(given, &job);
    finish(call, given, &job, chebport_smooth_curve(&job, x, curve->y, curve->w, work), warnings);
}

extent chebport_smooth_grid_workspace(const smoothing_arguments *given, const grid *g) {
    const smoothing job = job_for(given, g->x.count, g->y.count);
    return chebport_smooth_grid_scratch(&job, g);
}

void chebport_run_smooth_grid(nag_call call, const smoothing_arguments *given, const grid *g,
                              const double *f, double *work) {
    static const warning warnings[] = {
        [NEEDS_MORE_KNOTS] = {{4, NE_NUM_KNOTS_2D_GT_RECT},
                              "it would need more knots. Raise s, or nxest and nyest"},
        [ROUNDING_HIDES_S] = {{5, NE_SPLINE_COEFF_CONV}, hidden_by_rounding}};
    smoothing job = job_for(given, g->x.count, g->y.count);
    load_state(given, &job);
    finish(call, given, &job, chebport_smooth_grid(&job, g, f, work), warnings);
}

extent chebport_least_scattered_lwrk(const smoothing_arguments *given, size_t points) {
    const extent a = (extent)given->in[0].limit - 4, b = (extent)given->in[1].limit - 4,
                 k = extent_max(a, b);
    const extent row = extent_linear(7, extent_product(a, b), extent_product(25, k));
    return extent_linear(
        row, k + 1, extent_linear(2, extent_linear(4, points, a + b), extent_linear(23, k, 56)));
}

/* The by-value form takes no more than the Fortran-style one is sure to have, so that both give the
 * same results. */
extent chebport_scattered_workspace(const smoothing_arguments *given, size_t points) {
    const smoothing job = job_for(given, points, points);
    const extent wanted = chebport_scattered_scratch(&job, points),
                 documented = chebport_least_scattered_lwrk(given, points) - 1;
    return wanted < documented ? wanted : documented;
}

void chebport_run_smooth_scattered(nag_call call, const smoothing_arguments *given,
                                   const scattered_points *points, chebport_int *rank,
                                   chebport_int *links, double *work) {
    static const warning warnings[] = {
        [NEEDS_MORE_KNOTS] = {{3, NE_NUM_KNOTS_2D_GT_SCAT},
                              "it would need more knots. Raise s, or nxest and nyest"},
        [NEEDS_MORE_POINTS] = {{4, NE_NUM_COEFF_GT},
                               "it already has more coefficients than there are points. Raise s"},
        [KNOTS_WOULD_COINCIDE] = {{5, NE_NO_ADDITIONAL_KNOTS},
                                  "a new knot would nearly coincide with an old one. Raise s, or "
                                  "lower the weight of a wild point"},
        [ROUNDING_HIDES_S] = {{6, NE_SPLINE_COEFF_CONV}, hidden_by_rounding}};
    smoothing job = job_for(given, points->count, points->count);
    job.in[0].range = span_of(points->x, points->count);
    job.in[1].range = span_of(points->y, points->count);
    load_state(given, &job);
    const smoothing_outcome outcome = chebport_smooth_scattered(
        &job, points, links, work, (size_t)chebport_scattered_workspace(given, points->count));
    *rank = (chebport_int)job.rank;
    finish(call, given, &job, outcome, warnings);
}
