/* Finds room for the refinement. */
#include "interp/interpolate.h"

#include "interp/refine.h"

/* Padding to whole vectors makes a small problem outgrow its workspace, so those run here. */
enum { STACK_DOUBLES = 1024 };

refinement_outcome chebport_interpolate(const hermite_problem *problem, iteration_limits limits,
                                        double *a, double *work, chebport_int *iwork) {
    const size_t n = problem->conditions, p = problem->top_order;
    const size_t report = p + 1 + n, room = 7 * n + 5 * p + problem->points + 7 - report;
    double stack[STACK_DOUBLES];
    backend which = current_backend();
    const size_t needed = KERNEL_ON(which, refinement_scratch)(problem);
    double *const scratch = needed <= STACK_DOUBLES ? stack : work + report;
    /* Only hundreds of conditions with dozens of derivatives at one point fit in neither place.
     * One lane needs no padding, and always fits. */
    if (needed > STACK_DOUBLES && needed > room)
        which = BACKEND_PORTABLE;
    return KERNEL_ON(which, refine)(problem, limits, a, work, scratch, iwork);
}
