#include "api/rules/series.h"
#include "nage02.h"

void e02akc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double x,
            double *result, NagError *fail) {
    const series_argument series = {n, {xmin, xmax}, a, {ia1, 0}};
    run_value(by_value("e02akc", fail), series, x, result);
}
