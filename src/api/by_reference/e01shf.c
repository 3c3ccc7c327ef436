#include "api/rules/shepard.h"

static const nag_routine self = {"e01shf", BY_REFERENCE};

void e01shf_(const chebport_int *m, const double x[], const double y[], const double f[],
             const chebport_int iq[], const chebport_int *liq, const double rq[],
             const chebport_int *lrq, const chebport_int *n, const double u[], const double v[],
             double q[], double qx[], double qy[], chebport_int *ifail) {
    const shepard_arguments given = {SHEPARD_2D, 2, *m, {x, y}, f, liq, lrq};
    const shepard_request wanted = {*n, {u, v}, q, {qx, qy}};
    chebport_run_shepard_values(with_ifail(&self, ifail), &given, iq, rq, &wanted);
}

BARE_SPELLING(e01shf);
