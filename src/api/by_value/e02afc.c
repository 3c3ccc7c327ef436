#include "api/rules/series.h"
#include "nage02.h"

static const nag_routine self = {"e02afc", BY_VALUE};

void e02afc(Integer nplus1, const double f[], double a[], NagError *fail) {
    run_transform(with_nag_error(&self, fail), nplus1, f, a);
}
