/* Tests whether numbers are in increasing order, a vector at a time. A routine that evaluates at
 * one point checks its whole table first, so this is most of its time. Only kernels may include
 * this. */
#ifndef CHEBPORT_BASE_IN_ORDER_H
#define CHEBPORT_BASE_IN_ORDER_H

#include "base/vector.h"

/* before < after, or before <= after if not `strictly`. NaN gives false, and no exception. */
static inline vec_mask pairs_in_order(vec before, vec after, bool strictly) {
    return strictly ? vec_less(before, after) : vec_within(before, vec_set(-HUGE_VAL), after);
}

/* Compares x[i] with x[i+1] in lane i. */
static inline vec_mask in_order_from(const double *x, bool strictly) {
    return pairs_in_order(vec_load(x), vec_load(x + 1), strictly);
}

/* Whether count >= 1 numbers increase, or never decrease if not `strictly`. */
static inline bool in_order(const double *x, size_t count, bool strictly) {
    const size_t pairs = count - 1;
    if (pairs < LANES) {
        bool all = true;
        for (size_t i = 0; i < pairs; i++)
            all &= vec_all(pairs_in_order(vec_set(x[i]), vec_set(x[i + 1]), strictly));
        return all;
    }
    /* Work from both ends to the middle. The two may overlap there, so no partial vector is
     * left. */
    const double *low = x, *high = x + pairs;
    vec_mask all = vec_both(in_order_from(low, strictly), in_order_from(high - LANES, strictly));
    while ((low += LANES) < (high -= LANES))
        all = vec_both(
            all, vec_both(in_order_from(low, strictly), in_order_from(high - LANES, strictly)));
    return vec_all(all);
}

#endif
