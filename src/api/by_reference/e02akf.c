#include "api/rules/series.h"

static const nag_routine self = {"e02akf", BY_REFERENCE};

void e02akf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *x, double *result,
             chebport_int *ifail) {
    const series_argument series = {*np1, {*xmin, *xmax}, a, {*ia1, *la}};
    run_value(with_ifail(&self, ifail), series, *x, result);
}

BARE_SPELLING(e02akf);
