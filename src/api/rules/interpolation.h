/* The rules of e01aef and e01aec. Each entry point checks the counts, finds its workspace, checks
 * the points, and then runs the interpolation. */
#ifndef CHEBPORT_API_RULES_INTERPOLATION_H
#define CHEBPORT_API_RULES_INTERPOLATION_H

#include "api/rules/points.h"

/* Checks m and the orders of derivative. Fills in the counts of a problem that already has its
 * interval and arrays. */
static inline bool check_conditions(nag_call call, chebport_int m, hermite_problem *problem) {
    problem->points = (size_t)m;
    return check_at_least(call, FAULT(1, NE_INT), "m", m, 1) &&
           chebport_check_orders(call, problem);
}

/* Checks that the interval is valid, and that the points are distinct and lie in it. */
static inline bool check_interpolation_points(nag_call call, const hermite_problem *problem) {
    return chebport_check_nodes(call, NE_REAL_ARRAY, "x", problem);
}

/* `report` receives the performance indices over their limit, and then the residuals. `iterations`
 * is set last, and may be among the integers. */
typedef struct {
    double *a, *report;
    chebport_int *iterations;
    double *scratch;
    chebport_int *integers;
} interpolation_arrays;

/* Interpolates a problem that has passed its checks, and reports the outcome. A limit below 1
 * stands for its default. */
INTERNAL void chebport_run_interpolation(nag_call call, const hermite_problem *problem,
                                         iteration_limits limits, const interpolation_arrays *out);

#endif
