#include "api/rules/shepard.h"
#include "nage01.h"

static const nag_routine self = {"e01thc", BY_VALUE};

void e01thc(Integer m, const double x[], const double y[], const double z[], const double f[],
            const Integer iq[], const double rq[], Integer n, const double u[], const double v[],
            const double w[], double q[], double qx[], double qy[], double qz[], NagError *fail) {
    const shepard_arguments given = {SHEPARD_3D, 3, m, {x, y, z}, f, NULL, NULL};
    const shepard_request wanted = {n, {u, v, w}, q, {qx, qy, qz}};
    chebport_run_shepard_values(with_nag_error(&self, fail), &given, iq, rq, &wanted);
}
