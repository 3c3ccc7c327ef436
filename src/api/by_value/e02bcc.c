#include "api/rules/splines.h"
#include "nage02.h"

static const nag_routine self = {"e02bcc", BY_VALUE};

void e02bcc(Nag_DerivType derivs, double x, double s[], Nag_Spline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    if (check_either(call, "derivs", (int)derivs, Nag_LeftDerivs, Nag_RightDerivs,
                     "Nag_LeftDerivs or Nag_RightDerivs"))
        run_spline_derivatives(call, spline->n, spline->lamda, spline->c, x,
                               derivs == Nag_LeftDerivs, s);
}
