/* Runs the interpolation of e01aef and e01aec, and turns its outcome into an error number. */
#include "api/rules/interpolation.h"

/* worst_ratio is the largest performance index over its limit. */
static void report_outcome(nag_call call, refinement_outcome outcome, chebport_int itmax,
                           double worst_ratio) {
    if (outcome.diverged)
        chebport_fail(call, FAULT(5, NE_ITER_FAIL),
                      "The refinement diverges after iteration %lld: the problem is too "
                      "ill-conditioned, or overflows. The best polynomial found is returned.",
                      WHOLE(outcome.iterations));
    else if (outcome.accurate)
        succeed(call);
    else if (outcome.converged)
        chebport_fail(call, FAULT(4, NE_NOT_ACC),
                      "A performance index is %.3g times its limit of 8u, but the refinement has "
                      "converged: the coefficients are as good as double allows, and more "
                      "iterations will not help.",
                      worst_ratio);
    else
        chebport_fail(call, FAULT(4, NE_NOT_ACC),
                      "After iteration %lld, with itmax = %lld, a performance index is %.3g times "
                      "its limit of 8u. The best polynomial found is returned; more iterations "
                      "may help.",
                      WHOLE(outcome.iterations), WHOLE(itmax), worst_ratio);
}

void chebport_run_interpolation(nag_call call, const hermite_problem *problem,
                                iteration_limits limits, const interpolation_arrays *out) {
    const size_t n = problem->conditions, orders = problem->top_order + 1;
    if (first_not_finite(problem->y, n) < n) {
        fill(out->a, n, QUIET_NAN);
        fill(out->report, orders + n, QUIET_NAN);
        *out->iterations = 1;
        chebport_check_finite(call, FAULT(5, NE_ITER_FAIL), all_of("y", problem->y, n));
        return;
    }
    limits.extra = limits.extra > 0 ? limits.extra : DEFAULT_EXTRA_ITERATIONS;
    limits.total = limits.total > 0 ? limits.total : DEFAULT_TOTAL_ITERATIONS;
    const interpolant result = {out->a, out->report, out->report + orders};
    const refinement_outcome outcome =
        BEST_KERNEL(interpolate)(problem, limits, &result, out->scratch, out->integers);
    *out->iterations = outcome.iterations;
    for (size_t k = 0; k < orders; k++)
        out->report[k] /= INDEX_TOLERANCE;
    report_outcome(call, outcome, limits.total, largest_modulus(out->report, orders));
}
