#include "api/rules/triangles.h"
#include "nage01.h"

static const nag_routine self = {"e01skc", BY_VALUE};

void e01skc(Integer m, const double x[], const double y[], const double f[], const Integer triang[],
            const double grads[], double px, double py, double *pf, NagError *fail) {
    const triangle_data data = {"m", m, x, y, f};
    chebport_run_cubic_on_triangles(with_nag_error(&self, fail), &data, triang, grads, px, py, pf);
}
