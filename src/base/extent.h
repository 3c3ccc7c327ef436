/* Sizes that stick at their largest value in place of overflowing. No array can be that large. */
#ifndef CHEBPORT_BASE_EXTENT_H
#define CHEBPORT_BASE_EXTENT_H

#include <stdint.h>

typedef uint64_t extent;

#define TOO_LARGE UINT64_MAX

static inline extent extent_sum(extent a, extent b) {
    return a > TOO_LARGE - b ? TOO_LARGE : a + b;
}

static inline extent extent_product(extent a, extent b) {
    if (a <= UINT32_MAX && b <= UINT32_MAX) /* the usual case, without a division */
        return a * b;
    return b != 0 && a > TOO_LARGE / b ? TOO_LARGE : a * b;
}

/* a x + b */
static inline extent extent_linear(extent a, extent x, extent b) {
    return extent_sum(extent_product(a, x), b);
}

static inline extent extent_max(extent a, extent b) { return a > b ? a : b; }

#endif
