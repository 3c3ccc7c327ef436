#include "chebport.h"
#include "spline/spline.h"

int chebport_spline_integral(size_t knots, const double *lamda, const double *c, double a, double b,
                             double *integral) {
    const b_spline s = {knots, lamda, c};
    if (knots < 8 || !interval_is_valid(spline_range(s)))
        return 1;
    const bool inside =
        interval_contains(spline_range(s), a) && interval_contains(spline_range(s), b);
    *integral = inside ? BEST_KERNEL(partial_spline_integral)(s, a, b) : QUIET_NAN;
    return inside ? 0 : 2;
}
