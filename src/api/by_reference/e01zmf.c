#include "api/rules/shepard.h"

static const nag_routine self = {"e01zmf", BY_REFERENCE};

void e01zmf_(const chebport_int *d, const chebport_int *m, const double x[], const double f[],
             const chebport_int *nw, const chebport_int *nq, chebport_int iq[], double rq[],
             chebport_int *ifail) {
    const shepard_arguments given = {SHEPARD_ANY_DIMENSION, *d, *m, {x}, f, NULL, NULL};
    chebport_run_shepard_build(with_ifail(&self, ifail), &given, *nw, *nq, iq, rq);
}

BARE_SPELLING(e01zmf);
