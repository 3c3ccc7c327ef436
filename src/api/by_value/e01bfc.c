#include "api/rules/monotone.h"
#include "nage01.h"

static const nag_routine self = {"e01bfc", BY_VALUE};

void e01bfc(Integer n, const double x[], const double f[], const double d[], Integer m,
            const double px[], double pf[], NagError *fail) {
    const monotone_arguments curve = {n, x, f, d};
    run_monotone_values(with_nag_error(&self, fail), curve, m, px, pf, NULL);
}
