#include "interp/sensitivity.h"
#include "api/rules/interpolation.h"

static const nag_routine self = {"chebport_sensitivity", BY_REFERENCE};

int chebport_sensitivity(size_t points, double xmin, double xmax, const double *x,
                         const chebport_int *ip, const double *dy, double *change) {
    chebport_int silent = 1;
    const nag_call call = with_ifail(&self, &silent);
    hermite_problem problem = {.range = {xmin, xmax}, .x = x, .y = dy, .order = ip};
    if (points > LARGEST_INTEGER || !check_conditions(call, (chebport_int)points, &problem) ||
        !check_interpolation_points(call, &problem) ||
        first_not_finite(dy, problem.conditions) < problem.conditions)
        return 1;
    return chebport_estimate_sensitivity(&problem, change) ? 0 : 2;
}
