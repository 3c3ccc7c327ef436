#include "api/rules/splines.h"
#include "nage02.h"

static const nag_routine self = {"e02bdc", BY_VALUE};

void e02bdc(Nag_Spline *spline, double *integral, NagError *fail) {
    chebport_run_spline_integral(with_nag_error(&self, fail), spline->n, spline->lamda, spline->c,
                                 integral);
}
