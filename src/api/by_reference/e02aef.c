#include "api/rules/series.h"

static const nag_routine self = {"e02aef", BY_REFERENCE};

void e02aef_(const chebport_int *nplus1, const double a[], const double *xcap, double *p,
             chebport_int *ifail) {
    run_normalised_value(with_ifail(&self, ifail), *nplus1, a, *xcap, p);
}

BARE_SPELLING(e02aef);
