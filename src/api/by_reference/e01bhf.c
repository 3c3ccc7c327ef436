#include "api/rules/monotone.h"

static const nag_routine self = {"e01bhf", BY_REFERENCE};

void e01bhf_(const chebport_int *n, const double x[], const double f[], const double d[],
             const double *a, const double *b, double *pint, chebport_int *ifail) {
    const monotone_arguments curve = {*n, x, f, d};
    chebport_run_monotone_integral(with_ifail(&self, ifail), &curve, *a, *b, pint);
}

BARE_SPELLING(e01bhf);
