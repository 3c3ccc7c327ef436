#include "api/rules/minimax.h"

#include "api/rules/checks.h"
#include "minimax/minimax.h"

static bool check_degree(nag_call call, chebport_int n, degree_argument m) {
    const chebport_int most = MOST_MINIMAX_TERMS - 1 + m.for_constant;
    if (m.value < m.for_constant || m.value > most)
        return FAIL(call, FAULT(2, NE_INT), "On entry, %s = %lld; it must be from %lld to %lld.",
                    m.name, WHOLE(m.value), WHOLE(m.for_constant), WHOLE(most));
    const chebport_int least_points = m.value - m.for_constant + 2;
    return n >= least_points ||
           FAIL(call, FAULT(2, NE_INT_2),
                "On entry, %s = %lld and n = %lld; that degree needs at least %lld points.", m.name,
                WHOLE(m.value), WHOLE(n), WHOLE(least_points));
}

void chebport_run_minimax(nag_call call, chebport_int n, const double *x, const double *y,
                          degree_argument m, double *a, double *ref) {
    if (!check_at_least(call, FAULT(1, NE_INT), "n", n, 1) || !check_degree(call, n, m) ||
        !check_increasing(call, FAULT(3, NE_NOT_STRICTLY_INCREASING), all_of("x", x, (size_t)n)))
        return;
    *ref = BEST_KERNEL(minimax)((size_t)n, x, y, (size_t)(m.value - m.for_constant) + 1, a);
    succeed(call);
}
