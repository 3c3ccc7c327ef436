/* Finds room for the refinement. */
#include "interp/interpolate.h"

#include "interp/refine.h"

refinement_outcome chebport_interpolate(const hermite_problem *problem, iteration_limits limits,
                                        double *a, double *work, chebport_int *iwork) {
    const size_t n = problem->conditions, p = problem->top_order;
    const size_t report = p + 1 + n, room = 7 * n + 5 * p + problem->points + 7 - report;
    return BEST_KERNEL(refine)(problem, limits, a, work, work + report, room, iwork);
}
