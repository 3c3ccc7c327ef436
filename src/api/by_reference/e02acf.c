#include "api/rules/minimax.h"

static const nag_routine self = {"e02acf", BY_REFERENCE};

void e02acf_(const double x[], const double y[], const chebport_int *n, double a[],
             const chebport_int *m1, double *ref) {
    chebport_int print_and_return = -1;
    *ref = 0;
    chebport_run_minimax(with_ifail(&self, &print_and_return), *n, x, y,
                         (degree_argument){"m1", *m1, 1}, a, ref);
}

BARE_SPELLING(e02acf);
