#include "api/rules/triangles.h"

static const nag_routine self = {"e01saf", BY_REFERENCE};

void e01saf_(const chebport_int *m, const double x[], const double y[], const double f[],
             chebport_int triang[], double grads[], chebport_int *ifail) {
    const triangle_data data = {"m", *m, x, y, f};
    chebport_run_triangulation(with_ifail(&self, ifail), &data, triang, grads);
}

BARE_SPELLING(e01saf);
