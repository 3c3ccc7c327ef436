#include "api/rules/series.h"

void e02akf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *x, double *result,
             chebport_int *ifail) {
    const series_argument series = {*np1, {*xmin, *xmax}, a, {*ia1, *la}};
    run_value(by_reference("e02akf", ifail), series, *x, result);
}

BARE_SPELLING(e02akf);
