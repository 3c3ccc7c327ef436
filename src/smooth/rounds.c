/* The course of a smoothing fit, whatever the kind of problem.
 *
 * It starts from the polynomial, or from the knots of a warm start. Each round fits by least
 * squares. If fp meets the target, that fit is returned. If theta < s, search.c smooths it.
 * Otherwise knots are added for another round, or the fit is returned with the reason why none can
 * be.
 *
 * Two things are added to Dierckx's method. A curve or a grid that swings beside an end is fitted
 * again without end knots, as end_knots.h explains. And a warm start that fails is made again cold.
 */
#include "base/order.h"
#include "smooth/end_knots.h"

/* The most trials in a search for p. A warm start from thousands of knots gives up sooner, since
 * its trials are slow, and a cold start follows. */
static int most_trials(const smoothing *job) {
    return job->is_warm && job->in[0].count + job->in[1].count > 2000 ? 25 : 80;
}

static bool is_polynomial(const smoothing *job) {
    return job->in[0].count == 8 && job->in[job->directions - 1].count == 8;
}

/* Fits the least-squares polynomial, leaving the job's own knots as they are. */
static fit_report fit_polynomial(smoother *problem) {
    smoothing *const job = problem->job;
    const knot_vector own[2] = {job->in[0], job->in[1]};
    double ends[2][8];
    for (size_t d = 0; d < job->directions; d++) {
        chebport_set_outer_knots(ends[d], 8, own[d].range);
        job->in[d] = (knot_vector){8, 8, ends[d], own[d].range};
    }
    const fit_report report = chebport_try_fit(problem, 0);
    memcpy(job->in, own, sizeof own);
    return report;
}

/* Whether a caller's knots fit their array, span the data, and increase. */
static bool knots_are_valid(const knot_vector *k) {
    return 8 <= k->count && k->count <= k->most && k->t[3] == k->range.min &&
           k->t[k->count - 4] == k->range.max && BEST_KERNEL(increases)(k->t + 3, k->count - 6);
}

/* Whether a warm start can go on from the caller's knots and state. The polynomial's fp shows
 * whether they belong to these data. */
static bool can_resume(const smoother *problem, double polynomial_fp) {
    const smoothing *const job = problem->job;
    if (!job->is_warm || !isless(job->s, polynomial_fp) ||
        !isless(fabs(job->state.polynomial_fp - polynomial_fp), 1e-6 * polynomial_fp))
        return false;
    for (size_t d = 0; d < job->directions; d++)
        if (!knots_are_valid(job->in + d))
            return false;
    return !is_polynomial(job) && (problem->sites == NULL || chebport_can_place_knots(problem));
}

/* Chooses the first knots and fits on them. Clears is_warm if the start must be cold. */
static fit_report start(smoother *problem) {
    smoothing *const job = problem->job;
    const fit_report polynomial = fit_polynomial(problem);
    job->is_warm = can_resume(problem, polynomial.fp.sum);
    if (!job->is_warm)
        job->state = (smoothing_state){.last = job->directions - 1};
    job->state.polynomial_fp = polynomial.fp.sum;
    for (knot_vector *k = job->in; k < job->in + job->directions; k++) {
        k->count = job->is_warm ? k->count : 8;
        chebport_set_outer_knots(k->t, k->count, k->range);
    }
    if (!job->is_warm)
        return polynomial;
    if (problem->sites != NULL && chebport_has_long_end_run(problem))
        chebport_bar_end_knots(problem);
    return chebport_try_fit(problem, 0);
}

/* Whether rounding has left the fp of a least-squares fit well above its theta. */
static bool is_spoilt(const smoothing *job, fit_report report) {
    return isgreater(report.fp.sum, 1.001 * report.theta + tolerance_of(job));
}

/* Returns the fp of a least-squares fit that must be returned with a warning. If rounding has
 * spoilt that fit, a slight weight on the jumps is tried, and kept if it lowers fp. */
static sum_of_squares usable_fp(smoother *problem, fit_report report) {
    if (!is_spoilt(problem->job, report))
        return report.fp;
    const sum_of_squares fp = chebport_try_fit(problem, 0x1p-26 * report.first_jump_weight).fp;
    return isgreaterequal(fp.sum, report.fp.sum) ? chebport_try_fit(problem, 0).fp : fp;
}

/* Sets the job's fp to ten digits, given that of its present spline. */
static smoothing_outcome end_with(smoother *problem, sum_of_squares fp, smoothing_outcome outcome) {
    const fitted_spline fitted = chebport_fitted_now(problem);
    problem->job->fp = chebport_refine_squares(&fitted, fp, REPORTED_ACCURACY).sum;
    return outcome;
}

/* Goes on from the least-squares fit on the present knots, until there is a spline to return. */
static smoothing_outcome run_rounds(smoother *problem, fit_report report) {
    const smoothing *const job = problem->job;
    if (is_polynomial(job) && !isgreater(report.fp.sum, job->s)) /* or an ordinate is not finite */
        return end_with(problem, report.fp, ALL_IS_WELL);
    while (!meets_target(job, report.fp.sum)) {
        if (isless(report.theta, job->s) && !is_polynomial(job)) {
            const sum_of_squares fp = chebport_search_for_p(problem, report, most_trials(job));
            return end_with(problem, fp,
                            meets_target(job, fp.sum) ? ALL_IS_WELL : ROUNDING_HIDES_S);
        }
        const smoothing_outcome outcome = problem->add_knots(problem, report.theta);
        if (outcome != ALL_IS_WELL)
            return end_with(problem, usable_fp(problem, report), outcome);
        report = chebport_try_fit(problem, 0);
    }
    return end_with(problem, report.fp, ALL_IS_WELL);
}

/* Whether there are as many coefficients as points, so that the exact fit would interpolate. */
static bool can_interpolate(const smoother *problem) {
    for (size_t d = 0; d < problem->job->directions; d++)
        if (problem->job->in[d].count < problem->sites[d].points.count + 4)
            return false;
    return true;
}

/* Keeps Dierckx's spline unless its end knots have made it swing or miss the target. Otherwise it
 * goes on without them, and keeps the new spline if that is the better one. */
static smoothing_outcome mend_ends(smoother *problem, smoothing_outcome outcome) {
    smoothing *const job = problem->job;
    const end_runs runs = chebport_find_end_runs(problem);
    if (!has_end_knots(&runs))
        return outcome;
    const double swing = chebport_swing_on_runs(problem, &runs);
    const bool has_missed =
        outcome == ROUNDING_HIDES_S || (outcome == NEEDS_MORE_KNOTS && can_interpolate(problem));
    if (!has_missed && islessequal(swing, 1))
        return outcome;
    const smoothing first = *job;
    for (size_t d = 0; d < job->directions; d++)
        memcpy(problem->sites[d].saved_knots, job->in[d].t, job->in[d].count * sizeof(double));
    chebport_bar_end_knots(problem);
    const smoothing_outcome second = run_rounds(problem, chebport_try_fit(problem, 0));
    /* Where the steps are very uneven, every spline swings. The new one shows by how much, so
     * the first is restored unless it is worse by a quarter of that and half the tame limit. */
    const double natural = chebport_swing_on_runs(problem, &runs);
    if (has_missed || !islessequal(swing, 1.25 * natural + 0.5))
        return second;
    *job = first;
    for (size_t d = 0; d < job->directions; d++)
        memcpy(job->in[d].t, problem->sites[d].saved_knots, job->in[d].count * sizeof(double));
    return run_rounds(problem, chebport_try_fit(problem, 0));
}

/* Makes one attempt, warm or cold. */
static smoothing_outcome smooth_from_start(smoother *problem) {
    problem->bars_end_knots = false;
    const smoothing_outcome outcome = run_rounds(problem, start(problem));
    if (problem->sites == NULL || (problem->job->is_warm && outcome == ROUNDING_HIDES_S))
        return outcome;
    return mend_ends(problem, outcome);
}

/* The knots of a much smaller s may be so many that smoothing them enough needs a p below the
 * rounding error of the jumps. So a warm start that misses the target is made again cold. */
smoothing_outcome chebport_smooth(smoother *problem) {
    const smoothing_outcome outcome = smooth_from_start(problem);
    if (outcome != ROUNDING_HIDES_S || !problem->job->is_warm)
        return outcome;
    problem->job->is_warm = false;
    return smooth_from_start(problem);
}
