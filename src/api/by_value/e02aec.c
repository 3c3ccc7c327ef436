#include "api/rules/series.h"
#include "nage02.h"

static const nag_routine self = {"e02aec", BY_VALUE};

void e02aec(Integer nplus1, const double a[], double xcap, double *p, NagError *fail) {
    run_normalised_value(with_nag_error(&self, fail), nplus1, a, xcap, p);
}
