#include "api/rules/series.h"

void e02aff_(const chebport_int *nplus1, const double f[], double a[], chebport_int *ifail) {
    run_transform(by_reference("e02aff", ifail), *nplus1, f, a);
}

BARE_SPELLING(e02aff);
