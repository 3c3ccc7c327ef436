#include "api/rules/monotone.h"

void e01bef_(const chebport_int *n, const double x[], const double f[], double d[],
             chebport_int *ifail) {
    chebport_run_monotone_slopes(by_reference("e01bef", ifail), *n, x, f, d);
}

BARE_SPELLING(e01bef);
