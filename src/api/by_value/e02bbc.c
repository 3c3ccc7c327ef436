#include "api/rules/splines.h"
#include "nage02.h"

static const nag_routine self = {"e02bbc", BY_VALUE};

void e02bbc(double x, double *s, Nag_Spline *spline, NagError *fail) {
    run_spline_value(with_nag_error(&self, fail), spline->n, spline->lamda, spline->c, x, s);
}
