#include "api/rules/triangles.h"
#include "nage01.h"

static const nag_routine self = {"e01sjc", BY_VALUE};

void e01sjc(Integer m, const double x[], const double y[], const double f[], Integer triang[],
            double grads[], NagError *fail) {
    const triangle_data data = {"m", m, x, y, f};
    chebport_run_triangulation(with_nag_error(&self, fail), &data, triang, grads);
}
