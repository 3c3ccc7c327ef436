#include "nag/support/checks.h"
#include "series/evaluate.h"

/* Bad arguments, and intervals so wide or narrow that they must be scaled. */
static COLD void unusual(const chebport_int *np1, const double *xmin, const double *xmax,
                         const double a[], const chebport_int *ia1, const chebport_int *la,
                         const double *x, double *result, chebport_int *ifail) {
    const nag_call call = {"e02akf", ifail};
    const interval range = {*xmin, *xmax};
    const double point = *x;
    double value = 0;
    if (check_at_least(call, 1, "np1", *np1, 1) &&
        chebport_check_series(call, (extent)*np1, "ia1", *ia1, "la", *la) &&
        chebport_check_interval(call, 1, "x", range) &&
        chebport_check_value_inside(call, 2, "x", point, range)) {
        const scaled_interval scaled = interval_scaled(range);
        BEST_KERNEL(evaluate)
        (a, (size_t)*ia1, (size_t)*np1, scaled.range, point * scaled.factor, &value);
        *ifail = 0;
    }
    *result = value;
}

void e02akf_(const chebport_int *np1, const double *xmin, const double *xmax, const double a[],
             const chebport_int *ia1, const chebport_int *la, const double *x, double *result,
             chebport_int *ifail) {
    const size_t terms = (size_t)*np1, stride = (size_t)*ia1;
    const interval range = {*xmin, *xmax};
    if (*np1 < 1 || !holds_series(terms, *ia1, *la) || !interval_contains(range, *x) ||
        !interval_is_ordinary(range)) {
        unusual(np1, xmin, xmax, a, ia1, la, x, result, ifail);
        return;
    }
    *ifail = 0;
    BEST_KERNEL(evaluate)(a, stride, terms, range, *x, result);
}
