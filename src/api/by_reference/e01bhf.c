#include "api/rules/monotone.h"

void e01bhf_(const chebport_int *n, const double x[], const double f[], const double d[],
             const double *a, const double *b, double *pint, chebport_int *ifail) {
    const hermite_arguments curve = {*n, x, f, d};
    chebport_run_hermite_integral(by_reference("e01bhf", ifail), &curve, *a, *b, pint);
}

BARE_SPELLING(e01bhf);
