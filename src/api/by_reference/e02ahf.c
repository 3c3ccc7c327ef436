#include "api/rules/series.h"

static const nag_routine self = {"e02ahf", BY_REFERENCE};

void e02ahf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, double *patm1, double adif[],
             const chebport_int *iadif1, const chebport_int *ladif, chebport_int *ifail) {
    const series_argument series = {*np1, {*xmin, *xmax}, a, {*ia1, *la}};
    run_derivative(with_ifail(&self, ifail), series, patm1, adif, (storage){*iadif1, *ladif});
}

BARE_SPELLING(e02ahf);
