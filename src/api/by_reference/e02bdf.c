#include "api/rules/splines.h"

static const nag_routine self = {"e02bdf", BY_REFERENCE};

void e02bdf_(const chebport_int *ncap7, const double lamda[], const double c[], double *dint,
             chebport_int *ifail) {
    chebport_run_spline_integral(with_ifail(&self, ifail), *ncap7, lamda, c, dint);
}

BARE_SPELLING(e02bdf);
