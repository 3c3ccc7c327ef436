#include "api/rules/triangles.h"

static const nag_routine self = {"e01ebf", BY_REFERENCE};

void e01ebf_(const chebport_int *m, const chebport_int *n, const double x[], const double y[],
             const double f[], const chebport_int triang[], const double px[], const double py[],
             double pf[], chebport_int *ifail) {
    const triangle_data data = {"n", *n, x, y, f};
    chebport_run_linear_on_triangles(with_ifail(&self, ifail), &data, triang, *m, px, py, pf);
}

BARE_SPELLING(e01ebf);
