#include "nag/support/checks.h"
#include "series/calculus.h"

/* Bad arguments, intervals that must be scaled, and the call that chooses the back end. */
static COLD void unusual(const double *a, chebport_int ia1, chebport_int np1, interval range,
                         double qatm1, double *aintc, chebport_int iaint1, chebport_int la,
                         chebport_int laint, chebport_int *ifail) {
    const nag_call call = {"e02ajf", ifail};
    const size_t terms = (size_t)np1, stride = (size_t)iaint1;
    if (!check_at_least(call, 1, "np1", np1, 1) || !chebport_check_interval(call, 1, "x", range) ||
        !chebport_check_series(call, terms, "ia1", ia1, "la", la) ||
        !chebport_check_series(call, terms + 1, "iaint1", iaint1, "laint", laint))
        return;
    const scaled_interval scaled = interval_scaled(range);
    BEST_KERNEL(integrate)(a, (size_t)ia1, terms, interval_width(scaled.range), 0, aintc, stride);
    for (size_t i = 0; i <= terms; i++)
        aintc[i * stride] /= scaled.factor;
    aintc[0] += 2 * qatm1;
    set_ifail(ifail, 0);
}

void e02ajf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *qatm1, double aintc[],
             const chebport_int *iaint1, const chebport_int *laint, chebport_int *ifail) {
    const interval range = {*xmin, *xmax};
    const chebport_int terms = *np1, a_stride = *ia1, stride = *iaint1;
    const backend which = chosen_backend();
    if (which == BACKEND_UNCHOSEN || !interval_is_ordinary(range) ||
        !holds_series((extent)terms, a_stride, *la) ||
        !holds_series((extent)terms + 1, stride, *laint)) {
        unusual(a, a_stride, terms, range, *qatm1, aintc, stride, *la, *laint, ifail);
        return;
    }
    const double at_min = *qatm1;
    set_ifail(ifail, 0);
    integrate_kernel *const kernel = KERNEL_ON(which, integrate);
    kernel(a, (size_t)a_stride, (size_t)terms, interval_width(range), at_min, aintc,
           (size_t)stride);
}

BARE_SPELLING(e02ajf);
