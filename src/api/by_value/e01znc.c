#include "api/rules/shepard.h"
#include "nage01.h"

static const nag_routine self = {"e01znc", BY_VALUE};

void e01znc(Integer d, Integer m, const double x[], const double f[], const Integer iq[],
            const double rq[], Integer n, const double xe[], double q[], double qx[],
            NagError *fail) {
    const shepard_arguments given = {SHEPARD_ANY_DIMENSION, d, m, {x}, f, NULL, NULL};
    const shepard_request wanted = {n, {xe}, q, {qx}};
    chebport_run_shepard_values(with_nag_error(&self, fail), &given, iq, rq, &wanted);
}
