#include "api/rules/shepard.h"
#include "nage01.h"

static const nag_routine self = {"e01shc", BY_VALUE};

void e01shc(Integer m, const double x[], const double y[], const double f[], const Integer iq[],
            const double rq[], Integer n, const double u[], const double v[], double q[],
            double qx[], double qy[], NagError *fail) {
    const shepard_arguments given = {SHEPARD_2D, 2, m, {x, y}, f, NULL, NULL};
    const shepard_request wanted = {n, {u, v}, q, {qx, qy}};
    chebport_run_shepard_values(with_nag_error(&self, fail), &given, iq, rq, &wanted);
}
