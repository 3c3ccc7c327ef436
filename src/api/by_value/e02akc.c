#include "api/rules/series.h"
#include "nage02.h"

static const nag_routine self = {"e02akc", BY_VALUE};

void e02akc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double x,
            double *result, NagError *fail) {
    const series_argument series = {n, {xmin, xmax}, a, {ia1, 0}};
    run_value(with_nag_error(&self, fail), series, x, result);
}
