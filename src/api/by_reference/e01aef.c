#include "api/rules/interpolation.h"

static const nag_routine self = {"e01aef", BY_REFERENCE};

static bool check_lengths(nag_call call, const hermite_problem *problem, chebport_int n,
                          chebport_int lwrk, chebport_int liwrk) {
    const extent m = problem->points;
    if (!check_exactly(call, SHORT_ARRAY, "n", n, "m + sum(ip)", problem->conditions))
        return false;
    const extent needed = extent_linear(7, (extent)n, extent_linear(5, problem->top_order, m + 7));
    return check_size(call, SHORT_ARRAY, "lwrk", lwrk, "7n + 5 max(ip) + m + 7", needed) &&
           check_size(call, SHORT_ARRAY, "liwrk", liwrk, "2m + 2", extent_linear(2, m, 2));
}

void e01aef_(const chebport_int *m, const double *xmin, const double *xmax, const double x[],
             const double y[], const chebport_int ip[], const chebport_int *n,
             const chebport_int *itmin, const chebport_int *itmax, double a[], double wrk[],
             const chebport_int *lwrk, chebport_int iwrk[], const chebport_int *liwrk,
             chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    hermite_problem problem = {.range = {*xmin, *xmax}, .x = x, .y = y, .order = ip};
    if (!check_conditions(call, *m, &problem) ||
        !check_lengths(call, &problem, *n, *lwrk, *liwrk) ||
        !check_interpolation_points(call, &problem))
        return;
    /* wrk returns the performance indices and the residuals, and the rest of it is scratch. */
    double *const scratch = wrk + problem.top_order + 1 + problem.conditions;
    chebport_run_interpolation(call, &problem, (iteration_limits){*itmin, *itmax},
                               &(interpolation_arrays){a, wrk, iwrk, scratch, iwrk});
}

BARE_SPELLING(e01aef);
