/* The exported functions that NAG does not have. */
#include "base/message.h"
#include "interp/sensitivity.h"
#include "nag/support/points.h"
#include "series/evaluate.h"

int chebport_eval_many(size_t terms, const double *a, double xmin, double xmax, size_t points,
                       const double *x, double *y) {
    const interval range = {xmin, xmax};
    if (terms == 0 || !interval_is_valid(range))
        return 1;
    return BEST_KERNEL(evaluate_many)(a, terms, range, points, x, y) ? 0 : 2;
}

int chebport_sensitivity(size_t points, double xmin, double xmax, const double *x,
                         const chebport_int *ip, const double *dy, double *change) {
    chebport_int silent = 1;
    const nag_call call = {"", &silent};
    const interval range = {xmin, xmax};
    order_totals totals;
    if (points == 0 || points > LARGEST_INTEGER ||
        !chebport_check_orders(call, ip, points, &totals) || totals.conditions > LARGEST_INTEGER ||
        !chebport_check_nodes(call, "x", x, points, range) ||
        !chebport_check_finite(call, 1, "dy", dy, 0, (size_t)totals.conditions))
        return 1;
    const hermite_problem problem = {
        range, points, (size_t)totals.conditions, (size_t)totals.top_order, x, dy, ip};
    return chebport_estimate_sensitivity(&problem, change) ? 0 : 2;
}

void chebport_set_message_handler(chebport_message_handler handler, void *context) {
    chebport_message_route.handler = handler;
    chebport_message_route.context = context;
}

const char *chebport_version(void) { return CHEBPORT_VERSION; }

const char *chebport_backend(void) { return chebport_backend_name(current_backend()); }
