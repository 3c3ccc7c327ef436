#include "api/rules/monotone.h"
#include "nage01.h"

void e01bhc(Integer n, const double x[], const double f[], const double d[], double a, double b,
            double *integral, NagError *fail) {
    const hermite_arguments curve = {n, x, f, d};
    chebport_run_hermite_integral(by_value("e01bhc", fail), &curve, a, b, integral);
}
