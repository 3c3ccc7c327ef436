#include "api/rules/monotone.h"
#include "nage01.h"

static const nag_routine self = {"e01bec", BY_VALUE};

void e01bec(Integer n, const double x[], const double f[], double d[], NagError *fail) {
    chebport_run_monotone_slopes(with_nag_error(&self, fail), n, x, f, d);
}
