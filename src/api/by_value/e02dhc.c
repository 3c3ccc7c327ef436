#include "api/rules/bicubics.h"
#include "nage02.h"

static const nag_routine self = {"e02dhc", BY_VALUE};

void e02dhc(Integer mx, Integer my, const double x[], const double y[], Integer nux, Integer nuy,
            double z[], Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const bicubic_argument s = bicubic_by_value(spline);
    chebport_run_mesh_derivatives(call, &s, &(grid_argument){mx, my, x, y}, nux, nuy, z);
}
