/* What the two kinds of piecewise cubic share: finding a piece, and keeping sums in range. */
#ifndef CHEBPORT_CUBIC_PIECES_H
#define CHEBPORT_CUBIC_PIECES_H

#include "base/binary64.h"

/* The last of the `count` positions from `first` on whose x is at or below `at`, or below it if
 * `strictly`; `first` if there is none. The steps depend on count alone, so no branch is missed,
 * and x in disorder or NaN cannot lead outside those positions. */
static inline size_t piece_at(const double *x, size_t first, size_t count, double at,
                              bool strictly) {
    while (count > 1) {
        const size_t half = count / 2, middle = first + half;
        first = (strictly ? isless(x[middle], at) : islessequal(x[middle], at)) ? middle : first;
        count -= half;
    }
    return first;
}

/* 1, or a power of two that keeps a few differences of points in [low, high] from overflowing. */
static inline double headroom(double low, double high) {
    return isless(low, -0x1p1020) || isgreater(high, 0x1p1020) ? 0x1p-3 : 1;
}

/* An infinite ordinate must give NaN, like one that is NaN. This takes a double or a vec. */
#define NAN_UNLESS_FINITE(y) ((y) + 0.0 * (y))

#endif
