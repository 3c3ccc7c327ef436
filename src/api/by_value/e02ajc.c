#include "api/rules/series.h"
#include "nage02.h"

static const nag_routine self = {"e02ajc", BY_VALUE};

void e02ajc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double qatm1,
            double aintc[], Integer iaint1, NagError *fail) {
    const series_argument series = {n, {xmin, xmax}, a, {ia1, 0}};
    run_integral(with_nag_error(&self, fail), series, qatm1, aintc, (storage){iaint1, 0});
}
