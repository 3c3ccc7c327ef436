/* The map t = (l - r)/width of an ordinary interval onto [-1, 1], where l and r are the distances
 * from x to the ends. For kernels only. */
#ifndef CHEBPORT_SERIES_INTERVAL_MAP_H
#define CHEBPORT_SERIES_INTERVAL_MAP_H

#include "base/double_double.h"
#include "base/interval.h"

/* t in double. */
static inline vec normalised(vec x, interval range) { return NORMALISED(x, range); }

/* The same t as the high part, and its error as the low part. Near t = 0 the low part may be the
 * larger of the two. */
static inline dd normalised_with_error(vec x, interval range) {
    const vec min = vec_set(range.min), max = vec_set(range.max);
    const dd left = dd_difference(x, min), right = dd_difference(max, x);
    dd excess = dd_difference(left.hi, right.hi);
    excess.lo += left.lo - right.lo;
    return dd_divide(excess, dd_difference(max, min));
}

/* t in double-double, renormalised. */
static inline dd precisely_normalised(vec x, interval range) {
    const dd t = normalised_with_error(x, range);
    return dd_sum(t.hi, t.lo);
}

#endif
