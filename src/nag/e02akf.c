#include "nag/support/checks.h"
#include "series/evaluate.h"

/* Bad arguments, intervals that must be scaled, and the call that chooses the back end. */
static COLD void unusual(const double *a, chebport_int ia1, chebport_int np1, interval range,
                         double x, double *result, chebport_int la, chebport_int *ifail) {
    const nag_call call = {"e02akf", ifail};
    if (!check_at_least(call, 1, "np1", np1, 1) ||
        !chebport_check_series(call, (extent)np1, "ia1", ia1, "la", la) ||
        !chebport_check_interval(call, 1, "x", range) ||
        !chebport_check_value_inside(call, 2, "x", x, range)) {
        *result = 0;
        return;
    }
    const scaled_interval scaled = interval_scaled(range);
    BEST_KERNEL(evaluate)(a, (size_t)ia1, (size_t)np1, scaled.range, x * scaled.factor, result);
    set_ifail(ifail, 0);
}

void e02akf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *x, double *result,
             chebport_int *ifail) {
    const interval range = {*xmin, *xmax};
    const double point = *x;
    const chebport_int terms = *np1, stride = *ia1;
    const backend which = chosen_backend();
    if (which == BACKEND_UNCHOSEN || !interval_contains(range, point) ||
        !interval_is_ordinary(range) || !holds_series((extent)terms, stride, *la)) {
        unusual(a, stride, terms, range, point, result, *la, ifail);
        return;
    }
    set_ifail(ifail, 0);
    KERNEL_ON(which, evaluate)(a, (size_t)stride, (size_t)terms, range, point, result);
}

BARE_SPELLING(e02akf);
