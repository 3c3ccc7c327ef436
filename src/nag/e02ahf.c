#include "nag/support/checks.h"
#include "series/calculus.h"

/* Bad arguments, and intervals so wide or narrow that they must be scaled. */
static COLD void unusual(const chebport_int *np1, const double *xmin, const double *xmax,
                         const double a[], const chebport_int *ia1, const chebport_int *la,
                         double *patm1, double adif[], const chebport_int *iadif1,
                         const chebport_int *ladif, chebport_int *ifail) {
    const nag_call call = {"e02ahf", ifail};
    const interval range = {*xmin, *xmax};
    if (!check_at_least(call, 1, "np1", *np1, 1) || !chebport_check_interval(call, 1, "x", range) ||
        !chebport_check_series(call, (extent)*np1, "ia1", *ia1, "la", *la) ||
        !chebport_check_series(call, (extent)*np1, "iadif1", *iadif1, "ladif", *ladif))
        return;
    const scaled_interval scaled = interval_scaled(range);
    const size_t terms = (size_t)*np1, stride = (size_t)*iadif1;
    BEST_KERNEL(differentiate)
    (a, (size_t)*ia1, terms, scaled.range.max - scaled.range.min, adif, stride, patm1);
    for (size_t i = 0; i < terms; i++)
        adif[i * stride] *= scaled.factor;
    *ifail = 0;
}

void e02ahf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, double *patm1, double adif[],
             const chebport_int *iadif1, const chebport_int *ladif, chebport_int *ifail) {
    const size_t terms = (size_t)*np1, a_stride = (size_t)*ia1, adif_stride = (size_t)*iadif1;
    if (*np1 < 1 || !holds_series(terms, *ia1, *la) || !holds_series(terms, *iadif1, *ladif) ||
        !interval_is_ordinary((interval){*xmin, *xmax})) {
        unusual(np1, xmin, xmax, a, ia1, la, patm1, adif, iadif1, ladif, ifail);
        return;
    }
    *ifail = 0;
    BEST_KERNEL(differentiate)(a, a_stride, terms, *xmax - *xmin, adif, adif_stride, patm1);
}
