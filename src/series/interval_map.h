/* The map from x to t, for kernels. */
#ifndef CHEBPORT_SERIES_INTERVAL_MAP_H
#define CHEBPORT_SERIES_INTERVAL_MAP_H

#include "base/double_double.h"
#include "base/interval.h"

static inline vec normalised(vec x, interval range) { return NORMALISED(x, range); }

/* The same in double-double, renormalised. */
static inline dd precisely_normalised(vec x, interval range) {
    const vec min = vec_set(range.min), max = vec_set(range.max);
    const dd left = dd_difference(x, min), right = dd_difference(max, x);
    dd excess = dd_difference(left.hi, right.hi);
    excess.lo += left.lo - right.lo;
    const dd t = dd_divide(excess, dd_difference(max, min));
    return dd_sum(t.hi, t.lo);
}

#endif
