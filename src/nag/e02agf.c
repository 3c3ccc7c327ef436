#include "fit/curve.h"
#include "nag/support/points.h"

static extent workspace_needed(extent m, extent kplus1, extent mf, order_totals totals) {
    const extent n = totals.conditions;
    const extent to_fit = extent_linear(4, m, extent_product(3, kplus1));
    const extent to_interpolate = extent_linear(8, n, extent_linear(5, totals.top_order, mf + 10));
    return extent_sum(extent_max(to_fit, to_interpolate), extent_linear(2, n, 2));
}

static bool check_data(nag_call call, const fit_data *data, const hermite_problem *constraints,
                       size_t kplus1) {
    if (!chebport_check_nodes(call, "xf", constraints->x, constraints->points, data->range) ||
        !chebport_check_inside(call, 4, "x", data->x, 0, data->count, data->range) ||
        !chebport_check_not_decreasing(call, 5, data->x, 0, data->count) ||
        !chebport_check_finite(call, 6, "w", data->w, 0, data->count))
        return false;
    const size_t n = constraints->conditions;
    const size_t distinct = chebport_count_distinct(data->x, data->w, data->count, constraints->x,
                                                    constraints->points, kplus1 - n);
    return distinct == kplus1 - n ||
           FAIL(call, 6,
                "On entry, kplus1 = %lld; it must not exceed the %lld constraints plus the %lld "
                "distinct x that have a nonzero weight and are not among xf.",
                WHOLE(kplus1), WHOLE(n), WHOLE(distinct));
}

void e02agf_(const chebport_int *m, const chebport_int *kplus1, const chebport_int *lda,
             const double *xmin, const double *xmax, const double x[], const double y[],
             const double w[], const chebport_int *mf, const double xf[], const double yf[],
             const chebport_int *lyf, const chebport_int ip[], double a[], double s[],
             chebport_int *np1, double wrk[], const chebport_int *lwrk, chebport_int iwrk[],
             const chebport_int *liwrk, chebport_int *ifail) {
    const nag_call call = {"e02agf", ifail};
    order_totals totals;
    if (!check_at_least(call, 1, "m", *m, 1) || !check_at_least(call, 1, "mf", *mf, 1) ||
        !chebport_check_orders(call, ip, (size_t)*mf, &totals) ||
        !check_size(call, 1, "kplus1", *kplus1, "mf + sum(ip) + 1",
                    extent_sum(totals.conditions, 1)) ||
        !check_size(call, 1, "lda", *lda, "kplus1", (extent)*kplus1) ||
        !check_size(call, 1, "lyf", *lyf, "mf + sum(ip)", totals.conditions) ||
        !check_size(call, 1, "liwrk", *liwrk, "2 mf + 2", extent_linear(2, (extent)*mf, 2)) ||
        !check_size(call, 1, "lwrk", *lwrk, "max(4m + 3 kplus1, 8n + 5 max(ip) + mf + 10) + 2n + 2",
                    workspace_needed((extent)*m, (extent)*kplus1, (extent)*mf, totals)))
        return;

    const size_t n = (size_t)totals.conditions;
    const interval range = {*xmin, *xmax};
    const fit_data data = {.range = range, .count = (size_t)*m, .x = x, .y = y, .w = w};
    const hermite_problem constraints = {range, (size_t)*mf, n, (size_t)totals.top_order,
                                         xf,    yf,          ip};
    if (!check_data(call, &data, &constraints, (size_t)*kplus1))
        return;

    const curve_table table = {(size_t)*kplus1, (size_t)*lda, a, s};
    *np1 = (chebport_int)n + 1;
    if (chebport_fit_constrained_curves(&data, &constraints, &table, wrk, iwrk))
        set_ifail(ifail, 0);
    else if (chebport_check_finite(call, 7, "yf", yf, 0, n))
        chebport_fail(call, 7,
                      "The %lld constraints cannot be met accurately: they are too many, or too "
                      "close together.",
                      WHOLE(n));
}

BARE_SPELLING(e02agf);
