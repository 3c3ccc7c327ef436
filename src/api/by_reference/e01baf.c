#include "api/rules/splines.h"

static const nag_routine self = {"e01baf", BY_REFERENCE};

void e01baf_(const chebport_int *m, const double x[], const double y[], double lamda[], double c[],
             const chebport_int *lck, double wrk[], const chebport_int *lwrk, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    if (!check_spline_count(call, *m) ||
        !check_size(call, SHORT_ARRAY, "lck", *lck, "m + 4", (extent)*m + 4) ||
        !check_size(call, SHORT_ARRAY, "lwrk", *lwrk, "6m + 16",
                    extent_linear(6, (extent)*m, 16)) ||
        !check_spline_points(call, *m, x))
        return;
    chebport_interpolate_curve((size_t)*m, x, y, lamda, c, wrk);
    succeed(call);
}

BARE_SPELLING(e01baf);
