#include "fit/curve.h"
#include "nag/support/points.h"

static bool check_weights(nag_call call, const double *w, size_t m) {
    for (size_t i = 0; i < m; i++)
        if (!isgreater(w[i], 0) || !is_finite(w[i]))
            return FAIL(call, 1, "On entry, w(%lld) = %s; it must be positive and finite.",
                        WHOLE(i + 1), REAL(w[i]));
    return true;
}

static bool check_points(nag_call call, const double *x, const double *w, size_t m,
                         chebport_int kplus1) {
    if (!chebport_check_finite(call, 2, "x", x, 0, m) ||
        !chebport_check_not_decreasing(call, 2, x, 0, m))
        return false;
    if (x[0] == x[m - 1])
        return FAIL(call, 3, "On entry, every x is %s; at least two must differ.", REAL(x[0]));
    if (!check_at_least(call, 4, "kplus1", kplus1, 1))
        return false;
    const size_t distinct = chebport_count_distinct(x, w, m, NULL, 0, (size_t)kplus1);
    return distinct == (size_t)kplus1 ||
           FAIL(call, 4, "On entry, kplus1 = %lld; it must not exceed the %lld distinct x.",
                WHOLE(kplus1), WHOLE(distinct));
}

void e02adf_(const chebport_int *m, const chebport_int *kplus1, const chebport_int *lda,
             const double x[], const double y[], const double w[], double work1[], double work2[],
             double a[], double s[], chebport_int *ifail) {
    const nag_call call = {"e02adf", ifail};
    const size_t count = (size_t)*m;
    if (!check_at_least(call, 4, "m", *m, 1) || !check_weights(call, w, count) ||
        !check_points(call, x, w, count, *kplus1) ||
        !check_size(call, 5, "lda", *lda, "kplus1", (extent)*kplus1))
        return;
    const fit_data data = {.range = {x[0], x[count - 1]}, .count = count, .x = x, .y = y, .w = w};
    const curve_table table = {(size_t)*kplus1, (size_t)*lda, a, s};
    chebport_fit_curves(&data, &table, work1, work2);
    set_ifail(ifail, 0);
}

BARE_SPELLING(e02adf);
