#include "api/rules/splines.h"

void e02bcf_(const chebport_int *ncap7, const double lamda[], const double c[], const double *x,
             const chebport_int *left, double s[], chebport_int *ifail) {
    run_spline_derivatives(by_reference("e02bcf", ifail), *ncap7, lamda, c, *x, *left == 1, s);
}

BARE_SPELLING(e02bcf);
