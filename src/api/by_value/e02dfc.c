#include "api/rules/bicubics.h"
#include "nage02.h"

static const nag_routine self = {"e02dfc", BY_VALUE};

void e02dfc(Integer mx, Integer my, const double x[], const double y[], double ff[],
            Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const bicubic_argument s = bicubic_by_value(spline);
    const grid_argument mesh = {mx, my, x, y};
    if (check_grid_counts(call, &mesh, 1) && check_knot_counts(call, FAULT(1, NE_INT_ARG_LT), &s))
        chebport_run_mesh_values(call, &s, &mesh, ff);
}
