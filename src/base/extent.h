/* Saturating arithmetic for the sizes of arrays. A result that would overflow becomes TOO_LARGE,
 * which no array can be, so a formula for a workspace needs only one check at its end. */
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
