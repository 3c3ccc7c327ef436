#include "api/rules/series.h"

static const nag_routine self = {"e02aff", BY_REFERENCE};

void e02aff_(const chebport_int *nplus1, const double f[], double a[], chebport_int *ifail) {
    run_transform(with_ifail(&self, ifail), *nplus1, f, a);
}

BARE_SPELLING(e02aff);
