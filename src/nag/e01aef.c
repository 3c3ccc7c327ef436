#include "interp/interpolate.h"
#include "nag/support/points.h"

static bool check_sizes(nag_call call, chebport_int m, chebport_int n, order_totals totals,
                        chebport_int lwrk, chebport_int liwrk) {
    if (n < 0 || (extent)n != totals.conditions)
        return FAIL(call, 1, "On entry, n = %lld; it must equal m + sum(ip) = %llu.", WHOLE(n),
                    (unsigned long long)totals.conditions);
    const extent needed =
        extent_linear(7, (extent)n, extent_linear(5, totals.top_order, (extent)m + 7));
    return check_size(call, 1, "lwrk", lwrk, "7n + 5 max(ip) + m + 7", needed) &&
           check_size(call, 1, "liwrk", liwrk, "2m + 2", extent_linear(2, (extent)m, 2));
}

void e01aef_(const chebport_int *m, const double *xmin, const double *xmax, const double x[],
             const double y[], const chebport_int ip[], const chebport_int *n,
             const chebport_int *itmin, const chebport_int *itmax, double a[], double wrk[],
             const chebport_int *lwrk, chebport_int iwrk[], const chebport_int *liwrk,
             chebport_int *ifail) {
    const nag_call call = {"e01aef", ifail};
    const interval range = {*xmin, *xmax};
    order_totals totals;
    if (!check_at_least(call, 1, "m", *m, 1) ||
        !chebport_check_orders(call, ip, (size_t)*m, &totals) ||
        !check_sizes(call, *m, *n, totals, *lwrk, *liwrk) ||
        !chebport_check_nodes(call, "x", x, (size_t)*m, range))
        return;

    const size_t terms = (size_t)*n, orders = (size_t)totals.top_order + 1;
    if (first_not_finite(y, terms) < terms) {
        fill(a, terms, QUIET_NAN);
        fill(wrk, orders + terms, QUIET_NAN);
        iwrk[0] = 1;
        chebport_check_finite(call, 5, "y", y, 0, terms);
        return;
    }

    const hermite_problem problem = {range, (size_t)*m, terms, orders - 1, x, y, ip};
    const iteration_limits limits = {*itmin > 0 ? *itmin : DEFAULT_EXTRA_ITERATIONS,
                                     *itmax > 0 ? *itmax : DEFAULT_TOTAL_ITERATIONS};
    const refinement_outcome outcome = chebport_interpolate(&problem, limits, a, wrk, iwrk);
    iwrk[0] = outcome.iterations;
    for (size_t k = 0; k < orders; k++)
        wrk[k] /= INDEX_TOLERANCE;

    if (outcome.diverged)
        chebport_fail(call, 5,
                      "The refinement diverges after iteration %lld: the problem is too "
                      "ill-conditioned, or overflows. The best polynomial found is returned.",
                      WHOLE(outcome.iterations));
    else if (!outcome.accurate && outcome.converged)
        chebport_fail(call, 4,
                      "A performance index is %.3g times its limit of 8u, but the refinement has "
                      "converged: the coefficients are as good as double allows, and more "
                      "iterations will not help.",
                      largest_modulus(wrk, orders));
    else if (!outcome.accurate)
        chebport_fail(
            call, 4,
            "After iteration %lld, with itmax = %lld, a performance index is %.3g times "
            "its limit of 8u. The best polynomial found is returned; more iterations may help.",
            WHOLE(outcome.iterations), WHOLE(limits.total), largest_modulus(wrk, orders));
    else
        set_ifail(ifail, 0);
}

BARE_SPELLING(e01aef);
