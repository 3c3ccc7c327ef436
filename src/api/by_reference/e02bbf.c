#include "api/rules/splines.h"

static const nag_routine self = {"e02bbf", BY_REFERENCE};

void e02bbf_(const chebport_int *ncap7, const double lamda[], const double c[], const double *x,
             double *s, chebport_int *ifail) {
    run_spline_value(with_ifail(&self, ifail), *ncap7, lamda, c, *x, s);
}

BARE_SPELLING(e02bbf);
