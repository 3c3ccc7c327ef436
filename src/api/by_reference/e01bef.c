#include "api/rules/monotone.h"

static const nag_routine self = {"e01bef", BY_REFERENCE};

void e01bef_(const chebport_int *n, const double x[], const double f[], double d[],
             chebport_int *ifail) {
    chebport_run_monotone_slopes(with_ifail(&self, ifail), *n, x, f, d);
}

BARE_SPELLING(e01bef);
