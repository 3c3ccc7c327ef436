/* The exported functions that NAG does not have. */
#include "base/message.h"
#include "series/evaluate.h"

int chebport_eval_many(size_t terms, const double *a, double xmin, double xmax, size_t points,
                       const double *x, double *y) {
    const interval range = {xmin, xmax};
    if (terms == 0 || !interval_is_valid(range))
        return 1;
    return BEST_KERNEL(evaluate_many)(a, terms, range, points, x, y) ? 0 : 2;
}

void chebport_set_message_handler(chebport_message_handler handler, void *context) {
    chebport_message_route.handler = handler;
    chebport_message_route.context = context;
}

const char *chebport_version(void) { return CHEBPORT_VERSION; }

const char *chebport_backend(void) { return chebport_backend_name(current_backend()); }
