#include "api/rules/bicubics.h"
#include "nage02.h"

static const nag_routine self = {"e02dec", BY_VALUE};

void e02dec(Integer m, const double x[], const double y[], double ff[], Nag_2dSpline *spline,
            NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    run_bicubic_values(call, bicubic_by_value(spline), m, x, y, ff);
}
