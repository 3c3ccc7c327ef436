#include "api/rules/splines.h"

void e02bdf_(const chebport_int *ncap7, const double lamda[], const double c[], double *dint,
             chebport_int *ifail) {
    chebport_run_spline_integral(by_reference("e02bdf", ifail), *ncap7, lamda, c, dint);
}

BARE_SPELLING(e02bdf);
