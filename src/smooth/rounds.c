/* Fits by least squares and adds knots, until the target can be met. */
#include "base/order.h"
#include "smooth/knots.h"

static bool is_polynomial(const smoothing *job) {
    return job->in[0].count == 8 && job->in[job->directions - 1].count == 8;
}

/* Leaves the job's own knots as they are. */
static fit_report fit_polynomial(smoother *problem) {
    smoothing *const job = problem->job;
    const knot_vector own[2] = {job->in[0], job->in[1]};
    double ends[2][8];
    for (size_t d = 0; d < job->directions; d++) {
        set_outer_knots(ends[d], 8, own[d].range);
        job->in[d] = (knot_vector){8, 8, ends[d], own[d].range};
    }
    const fit_report report = problem->fit(problem, 0);
    memcpy(job->in, own, sizeof own);
    return report;
}

static bool knots_are_valid(const knot_vector *k) {
    return 8 <= k->count && k->count <= k->most && k->t[3] == k->range.min &&
           k->t[k->count - 4] == k->range.max && BEST_KERNEL(increases)(k->t + 3, k->count - 6);
}

/* The polynomial's fp shows whether a state belongs to these data. */
static bool can_resume(const smoother *problem, double polynomial_fp) {
    const smoothing *const job = problem->job;
    if (!job->is_warm || !isless(job->s, polynomial_fp) ||
        !isless(fabs(job->state.polynomial_fp - polynomial_fp), 1e-6 * polynomial_fp))
        return false;
    for (size_t d = 0; d < job->directions; d++)
        if (!knots_are_valid(job->in + d))
            return false;
    return !is_polynomial(job) && (problem->axes == NULL || chebport_can_place_knots(problem));
}

static fit_report start(smoother *problem) {
    smoothing *const job = problem->job;
    const fit_report polynomial = fit_polynomial(problem);
    const bool resumes = can_resume(problem, polynomial.fp);
    if (!resumes)
        job->state = (smoothing_state){.last = job->directions - 1};
    job->state.polynomial_fp = polynomial.fp;
    for (knot_vector *k = job->in; k < job->in + job->directions; k++) {
        k->count = resumes ? k->count : 8;
        set_outer_knots(k->t, k->count, k->range);
    }
    return resumes ? problem->fit(problem, 0) : polynomial;
}

/* Knots on long runs of points can leave a fit all but singular. Those of the interpolant never
 * do, so they are the last resort. */
static smoothing_outcome stiffen(smoother *problem, fit_report report) {
    smoothing *const job = problem->job;
    job->fp = chebport_search_stiffness(problem, report);
    if (!meets_target(job, job->fp) && problem->axes != NULL &&
        chebport_take_interpolation_knots(problem))
        job->fp = chebport_search_stiffness(problem, problem->fit(problem, 0));
    return meets_target(job, job->fp) ? ALL_IS_WELL : ROUNDING_HIDES_S;
}

/* If rounding has spoilt a fit that must be returned, a slight stiffness mends it. */
static double usable_fp(smoother *problem, fit_report report) {
    if (!is_spoilt(problem->job, report))
        return report.fp;
    const double fp = problem->fit(problem, 0x1p-26 * report.first_stiffness).fp;
    return isgreaterequal(fp, report.fp) ? problem->fit(problem, 0).fp : fp;
}

smoothing_outcome chebport_smooth(smoother *problem) {
    smoothing *const job = problem->job;
    fit_report report = start(problem);
    job->fp = report.fp;
    if (is_polynomial(job) && !isgreater(report.fp, job->s)) /* or an ordinate is not finite */
        return ALL_IS_WELL;
    while (!meets_target(job, job->fp)) {
        if (isless(report.theta, job->s) && !is_polynomial(job))
            return stiffen(problem, report);
        const smoothing_outcome outcome = problem->add_knots(problem, report.theta);
        if (outcome != ALL_IS_WELL) {
            job->fp = usable_fp(problem, report);
            return outcome;
        }
        report = problem->fit(problem, 0);
        job->fp = report.fp;
    }
    return ALL_IS_WELL;
}
