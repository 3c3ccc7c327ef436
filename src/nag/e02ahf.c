#include "nag/support/checks.h"
#include "series/calculus.h"

/* Bad arguments, intervals that must be scaled, and the call that chooses the back end. */
static COLD void unusual(const double *a, chebport_int ia1, chebport_int np1, interval range,
                         double *adif, chebport_int iadif1, double *patm1, chebport_int la,
                         chebport_int ladif, chebport_int *ifail) {
    const nag_call call = {"e02ahf", ifail};
    const size_t terms = (size_t)np1, stride = (size_t)iadif1;
    if (!check_at_least(call, 1, "np1", np1, 1) || !chebport_check_interval(call, 1, "x", range) ||
        !chebport_check_series(call, terms, "ia1", ia1, "la", la) ||
        !chebport_check_series(call, terms, "iadif1", iadif1, "ladif", ladif))
        return;
    const scaled_interval scaled = interval_scaled(range);
    const double width = interval_width(scaled.range);
    BEST_KERNEL(differentiate)(a, (size_t)ia1, terms, width, adif, stride, patm1);
    for (size_t i = 0; i < terms; i++)
        adif[i * stride] *= scaled.factor;
    set_ifail(ifail, 0);
}

void e02ahf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, double *patm1, double adif[],
             const chebport_int *iadif1, const chebport_int *ladif, chebport_int *ifail) {
    const interval range = {*xmin, *xmax};
    const chebport_int terms = *np1, a_stride = *ia1, stride = *iadif1;
    const backend which = chosen_backend();
    if (which == BACKEND_UNCHOSEN || !interval_is_ordinary(range) ||
        !holds_series((extent)terms, a_stride, *la) ||
        !holds_series((extent)terms, stride, *ladif)) {
        unusual(a, a_stride, terms, range, adif, stride, patm1, *la, *ladif, ifail);
        return;
    }
    set_ifail(ifail, 0);
    differentiate_kernel *const kernel = KERNEL_ON(which, differentiate);
    kernel(a, (size_t)a_stride, (size_t)terms, interval_width(range), adif, (size_t)stride, patm1);
}

BARE_SPELLING(e02ahf);
