#include "api/rules/triangles.h"
#include "nage01.h"

static const nag_routine self = {"e01ebc", BY_VALUE};

void e01ebc(Integer m, Integer n, const double x[], const double y[], const double f[],
            const Integer triang[], const double px[], const double py[], double pf[],
            NagError *fail) {
    const triangle_data data = {"n", n, x, y, f};
    chebport_run_linear_on_triangles(with_nag_error(&self, fail), &data, triang, m, px, py, pf);
}
