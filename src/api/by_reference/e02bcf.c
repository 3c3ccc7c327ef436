#include "api/rules/splines.h"

static const nag_routine self = {"e02bcf", BY_REFERENCE};

void e02bcf_(const chebport_int *ncap7, const double lamda[], const double c[], const double *x,
             const chebport_int *left, double s[], chebport_int *ifail) {
    run_spline_derivatives(with_ifail(&self, ifail), *ncap7, lamda, c, *x, *left == 1, s);
}

BARE_SPELLING(e02bcf);
