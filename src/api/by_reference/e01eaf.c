#include "api/rules/triangles.h"

static const nag_routine self = {"e01eaf", BY_REFERENCE};

void e01eaf_(const chebport_int *n, const double x[], const double y[], chebport_int triang[],
             chebport_int *ifail) {
    const triangle_data data = {"n", *n, x, y, NULL};
    chebport_run_triangulation(with_ifail(&self, ifail), &data, triang, NULL);
}

BARE_SPELLING(e01eaf);
