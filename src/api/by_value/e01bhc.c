#include "api/rules/monotone.h"
#include "nage01.h"

static const nag_routine self = {"e01bhc", BY_VALUE};

void e01bhc(Integer n, const double x[], const double f[], const double d[], double a, double b,
            double *integral, NagError *fail) {
    const monotone_arguments curve = {n, x, f, d};
    chebport_run_monotone_integral(with_nag_error(&self, fail), &curve, a, b, integral);
}
