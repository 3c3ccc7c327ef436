#include "api/rules/series.h"

static const nag_routine self = {"e02ajf", BY_REFERENCE};

void e02ajf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *qatm1, double aintc[],
             const chebport_int *iaint1, const chebport_int *laint, chebport_int *ifail) {
    const series_argument series = {*np1, {*xmin, *xmax}, a, {*ia1, *la}};
    run_integral(with_ifail(&self, ifail), series, *qatm1, aintc, (storage){*iaint1, *laint});
}

BARE_SPELLING(e02ajf);
