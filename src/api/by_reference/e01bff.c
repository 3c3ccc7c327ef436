#include "api/rules/monotone.h"

void e01bff_(const chebport_int *n, const double x[], const double f[], const double d[],
             const chebport_int *m, const double px[], double pf[], chebport_int *ifail) {
    const hermite_arguments curve = {*n, x, f, d};
    chebport_run_hermite_values(by_reference("e01bff", ifail), &curve, *m, px, pf, NULL);
}

BARE_SPELLING(e01bff);
