/* Whether numbers are in order, for kernels. Routines that evaluate at one place check a whole
 * table first, so this is most of their time. */
#ifndef CHEBPORT_BASE_IN_ORDER_H
#define CHEBPORT_BASE_IN_ORDER_H

#include "base/vector.h"

static inline vec_mask pairs_in_order(vec before, vec after, bool strictly) {
    return strictly ? vec_less(before, after) : vec_within(before, vec_set(-HUGE_VAL), after);
}

static inline vec_mask in_order_from(const double *x, bool strictly) {
    return pairs_in_order(vec_load(x), vec_load(x + 1), strictly);
}

static inline bool in_order(const double *x, size_t count, bool strictly) {
    const size_t pairs = count - 1;
    if (pairs < LANES) {
        bool all = true;
        for (size_t i = 0; i < pairs; i++)
            all &= vec_all(pairs_in_order(vec_set(x[i]), vec_set(x[i + 1]), strictly));
        return all;
    }
    /* From both ends to the middle, where the two may overlap. */
    const double *low = x, *high = x + pairs;
    vec_mask all = vec_both(in_order_from(low, strictly), in_order_from(high - LANES, strictly));
    while ((low += LANES) < (high -= LANES))
        all = vec_both(
            all, vec_both(in_order_from(low, strictly), in_order_from(high - LANES, strictly)));
    return vec_all(all);
}

#endif
