#include "api/rules/triangles.h"
#include "nage01.h"

static const nag_routine self = {"e01eac", BY_VALUE};

void e01eac(Integer n, const double x[], const double y[], Integer triang[], NagError *fail) {
    const triangle_data data = {"n", n, x, y, NULL};
    chebport_run_triangulation(with_nag_error(&self, fail), &data, triang, NULL);
}
