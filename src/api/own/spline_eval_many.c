#include "chebport.h"
#include "spline/spline.h"

int chebport_spline_eval_many(size_t knots, const double *lamda, const double *c, int derivative,
                              size_t points, const double *x, double *y) {
    const b_spline s = {knots, lamda, c};
    if (knots < 8 || !interval_is_valid(spline_range(s)) || derivative < 0 || derivative > 3)
        return 1;
    return BEST_KERNEL(spline_values)(s, (size_t)derivative, points, x, y) ? 0 : 2;
}
