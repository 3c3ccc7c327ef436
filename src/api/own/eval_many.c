#include "chebport.h"
#include "series/evaluate.h"

int chebport_eval_many(size_t terms, const double *a, double xmin, double xmax, size_t points,
                       const double *x, double *y) {
    const interval range = {xmin, xmax};
    if (terms == 0 || !interval_is_valid(range))
        return 1;
    return BEST_KERNEL(evaluate_many)(a, terms, range, points, x, y) ? 0 : 2;
}
