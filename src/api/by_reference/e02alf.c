#include "api/rules/minimax.h"

static const nag_routine self = {"e02alf", BY_REFERENCE};

void e02alf_(const chebport_int *n, const double x[], const double y[], const chebport_int *m,
             double a[], double *ref, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    chebport_run_minimax(call, *n, x, y, (degree_argument){"m", *m, 0}, a, ref);
}

BARE_SPELLING(e02alf);
