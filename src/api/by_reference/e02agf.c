#include "api/rules/fits.h"

static const nag_routine self = {"e02agf", BY_REFERENCE};

/* The documented lower limit on lwrk. */
static extent least_workspace(const constrained_fit *fit) {
    const hermite_problem *const fixed = &fit->constraints;
    const extent n = fixed->conditions;
    const extent to_fit = extent_linear(4, fit->data.count, extent_product(3, fit->table.terms));
    const extent to_interpolate =
        extent_linear(8, n, extent_linear(5, fixed->top_order, (extent)fixed->points + 10));
    return extent_sum(extent_max(to_fit, to_interpolate), extent_linear(2, n, 2));
}

void e02agf_(const chebport_int *m, const chebport_int *kplus1, const chebport_int *lda,
             const double *xmin, const double *xmax, const double x[], const double y[],
             const double w[], const chebport_int *mf, const double xf[], const double yf[],
             const chebport_int *lyf, const chebport_int ip[], double a[], double s[],
             chebport_int *np1, double wrk[], const chebport_int *lwrk, chebport_int iwrk[],
             const chebport_int *liwrk, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    const interval range = {*xmin, *xmax};
    constrained_fit fit = {
        {.range = range, .x = x, .y = y, .w = w},
        {.range = range, .x = xf, .y = yf, .order = ip},
        {.degree_stride = 1, .coefficient_stride = (size_t)*lda, .a = a, .rms = s}};
    if (!chebport_check_constrained_counts(call, *m, *mf, *kplus1, &fit) ||
        !check_size(call, SHORT_ARRAY, "lda", *lda, "kplus1", fit.table.terms) ||
        !check_size(call, SHORT_ARRAY, "lyf", *lyf, "mf + sum(ip)", fit.constraints.conditions) ||
        !check_size(call, SHORT_ARRAY, "liwrk", *liwrk, "2 mf + 2",
                    extent_linear(2, (extent)*mf, 2)) ||
        !check_size(call, SHORT_ARRAY, "lwrk", *lwrk,
                    "max(4m + 3 kplus1, 8n + 5 max(ip) + mf + 10) + 2n + 2",
                    least_workspace(&fit)) ||
        !chebport_check_constrained_points(call, &fit))
        return;
    const size_t n = fit.constraints.conditions;
    double *const residuals = wrk + 2 * (n + 1) + 3 * (fit.data.count + fit.table.terms);
    *np1 = (chebport_int)n + 1;
    chebport_run_constrained_fit(call, &fit, residuals, wrk, iwrk);
}

BARE_SPELLING(e02agf);
