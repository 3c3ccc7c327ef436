#include "api/rules/shepard.h"

static const nag_routine self = {"e01thf", BY_REFERENCE};

void e01thf_(const chebport_int *m, const double x[], const double y[], const double z[],
             const double f[], const chebport_int iq[], const chebport_int *liq, const double rq[],
             const chebport_int *lrq, const chebport_int *n, const double u[], const double v[],
             const double w[], double q[], double qx[], double qy[], double qz[],
             chebport_int *ifail) {
    const shepard_arguments given = {SHEPARD_3D, 3, *m, {x, y, z}, f, liq, lrq};
    const shepard_request wanted = {*n, {u, v, w}, q, {qx, qy, qz}};
    chebport_run_shepard_values(with_ifail(&self, ifail), &given, iq, rq, &wanted);
}

BARE_SPELLING(e01thf);
