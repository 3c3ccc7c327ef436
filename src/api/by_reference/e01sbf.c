#include "api/rules/triangles.h"

static const nag_routine self = {"e01sbf", BY_REFERENCE};

void e01sbf_(const chebport_int *m, const double x[], const double y[], const double f[],
             const chebport_int triang[], const double grads[], const double *px, const double *py,
             double *pf, chebport_int *ifail) {
    const triangle_data data = {"m", *m, x, y, f};
    chebport_run_cubic_on_triangles(with_ifail(&self, ifail), &data, triang, grads, *px, *py, pf);
}

BARE_SPELLING(e01sbf);
