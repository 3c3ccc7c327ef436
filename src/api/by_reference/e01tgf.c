#include "api/rules/shepard.h"

static const nag_routine self = {"e01tgf", BY_REFERENCE};

void e01tgf_(const chebport_int *m, const double x[], const double y[], const double z[],
             const double f[], const chebport_int *nw, const chebport_int *nq, chebport_int iq[],
             const chebport_int *liq, double rq[], const chebport_int *lrq, chebport_int *ifail) {
    const shepard_arguments given = {SHEPARD_3D, 3, *m, {x, y, z}, f, liq, lrq};
    chebport_run_shepard_build(with_ifail(&self, ifail), &given, *nw, *nq, iq, rq);
}

BARE_SPELLING(e01tgf);
