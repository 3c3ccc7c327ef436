#include "api/rules/monotone.h"

static const nag_routine self = {"e01bgf", BY_REFERENCE};

void e01bgf_(const chebport_int *n, const double x[], const double f[], const double d[],
             const chebport_int *m, const double px[], double pf[], double pd[],
             chebport_int *ifail) {
    const monotone_arguments curve = {*n, x, f, d};
    run_monotone_values(with_ifail(&self, ifail), curve, *m, px, pf, pd);
}

BARE_SPELLING(e01bgf);
