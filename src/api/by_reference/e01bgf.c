#include "api/rules/monotone.h"

void e01bgf_(const chebport_int *n, const double x[], const double f[], const double d[],
             const chebport_int *m, const double px[], double pf[], double pd[],
             chebport_int *ifail) {
    const hermite_arguments curve = {*n, x, f, d};
    chebport_run_hermite_values(by_reference("e01bgf", ifail), &curve, *m, px, pf, pd);
}

BARE_SPELLING(e01bgf);
