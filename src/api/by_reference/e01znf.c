#include "api/rules/shepard.h"

static const nag_routine self = {"e01znf", BY_REFERENCE};

void e01znf_(const chebport_int *d, const chebport_int *m, const double x[], const double f[],
             const chebport_int iq[], const double rq[], const chebport_int *n, const double xe[],
             double q[], double qx[], chebport_int *ifail) {
    const shepard_arguments given = {SHEPARD_ANY_DIMENSION, *d, *m, {x}, f, NULL, NULL};
    const shepard_request wanted = {*n, {xe}, q, {qx}};
    chebport_run_shepard_values(with_ifail(&self, ifail), &given, iq, rq, &wanted);
}

BARE_SPELLING(e01znf);
