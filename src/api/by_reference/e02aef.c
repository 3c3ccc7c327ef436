#include "api/rules/series.h"

void e02aef_(const chebport_int *nplus1, const double a[], const double *xcap, double *p,
             chebport_int *ifail) {
    run_normalised_value(by_reference("e02aef", ifail), *nplus1, a, *xcap, p);
}

BARE_SPELLING(e02aef);
