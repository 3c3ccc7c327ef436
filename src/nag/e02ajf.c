#include "nag/support/checks.h"
#include "series/calculus.h"

/* Bad arguments, and intervals so wide or narrow that they must be scaled. */
static COLD void unusual(const chebport_int *np1, const double *xmin, const double *xmax,
                         const double a[], const chebport_int *ia1, const chebport_int *la,
                         const double *qatm1, double aintc[], const chebport_int *iaint1,
                         const chebport_int *laint, chebport_int *ifail) {
    const nag_call call = {"e02ajf", ifail};
    const interval range = {*xmin, *xmax};
    if (!check_at_least(call, 1, "np1", *np1, 1) || !chebport_check_interval(call, 1, "x", range) ||
        !chebport_check_series(call, (extent)*np1, "ia1", *ia1, "la", *la) ||
        !chebport_check_series(call, (extent)*np1 + 1, "iaint1", *iaint1, "laint", *laint))
        return;
    const scaled_interval scaled = interval_scaled(range);
    const size_t terms = (size_t)*np1, stride = (size_t)*iaint1;
    const double at_min = *qatm1;
    BEST_KERNEL(integrate)
    (a, (size_t)*ia1, terms, scaled.range.max - scaled.range.min, 0, aintc, stride);
    for (size_t i = 0; i <= terms; i++)
        aintc[i * stride] /= scaled.factor;
    aintc[0] += 2 * at_min;
    *ifail = 0;
}

void e02ajf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *qatm1, double aintc[],
             const chebport_int *iaint1, const chebport_int *laint, chebport_int *ifail) {
    const size_t terms = (size_t)*np1, a_stride = (size_t)*ia1, aintc_stride = (size_t)*iaint1;
    if (*np1 < 1 || !holds_series(terms, *ia1, *la) || !holds_series(terms + 1, *iaint1, *laint) ||
        !interval_is_ordinary((interval){*xmin, *xmax})) {
        unusual(np1, xmin, xmax, a, ia1, la, qatm1, aintc, iaint1, laint, ifail);
        return;
    }
    *ifail = 0;
    BEST_KERNEL(integrate)(a, a_stride, terms, *xmax - *xmin, *qatm1, aintc, aintc_stride);
}
