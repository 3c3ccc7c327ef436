#include "api/rules/series.h"
#include "nage02.h"

static const nag_routine self = {"e02ahc", BY_VALUE};

void e02ahc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double *patm1,
            double adif[], Integer iadif1, NagError *fail) {
    const series_argument series = {n, {xmin, xmax}, a, {ia1, 0}};
    run_derivative(with_nag_error(&self, fail), series, patm1, adif, (storage){iadif1, 0});
}
