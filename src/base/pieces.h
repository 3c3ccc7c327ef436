/* What splines and monotone cubics share: finding the piece that holds a point, and scaling
 * abscissae so that their differences cannot overflow. Piece i runs from x[i] to x[i+1]. */
#ifndef CHEBPORT_BASE_PIECES_H
#define CHEBPORT_BASE_PIECES_H

#include "base/binary64.h"

/* Returns the last i among first, ..., first + count - 1 for which x[i] <= at, or x[i] < at if
 * `strictly`. Returns `first` if there is none. The steps depend on count alone, so no branch is
 * mispredicted, and the result is in that range even if x is out of order or NaN. */
static inline size_t piece_at(const double *x, size_t first, size_t count, double at,
                              bool strictly) {
    /* Integers compare sooner than doubles, so the test of x against `at` is made as
     * key(x) < bound, where key(x) = bits_of(x) ^ flip and bound = key(at), plus 1 to allow
     * equality.
     *
     * If at is positive, flip is the sign bit: the keys of positive x are in order, and those of
     * negative x lie below them all. If at is negative, flip is every bit: the keys of negative x
     * are in order, and those of positive x lie above them all. Keys on the far side of 0 are in
     * reverse order, which does not affect a comparison with `at`.
     *
     * The keys of -0 and +0 differ, so a zero `at` becomes +0 for <=, and -0 for <. Both zeros in x
     * then compare alike. */
    const uint64_t sign = bits_of(-0.0);
    const uint64_t bits = magnitude_bits(at) != 0 ? bits_of(at) : strictly ? sign : 0;
    const uint64_t flip = sign | (bits >= sign) * UINT64_MAX, bound = (bits ^ flip) + !strictly;
    const double *low = x + first;
    /* The answer is always among the `count` elements from `low` on. Each step keeps a quarter of
     * them, since three independent comparisons take little longer than one. */
    for (size_t step = count / 4; step > 0; count -= 3 * step, step = count / 4) {
        const double *const start = low;
        for (size_t i = 1; i <= 3; i++)
            low = (bits_of(start[i * step]) ^ flip) < bound ? start + i * step : low;
    }
    const double *const start = low;
    for (size_t i = 1; i < count; i++)
        low = (bits_of(start[i]) ^ flip) < bound ? start + i : low;
    return (size_t)(low - x);
}

/* The fractional index that `at` would have if x[0] to x[count] were evenly spaced, as many tables
 * nearly are. They must span an ordinary interval (see interval.h). */
static inline double even_position(const double *x, size_t count, double at) {
    return (at - x[0]) * (as_double(count) / (x[count] - x[0]));
}

/* Improves the guess i by one step: i - 1 if at < x[i], and i + 1 if at >= x[i+1]. The caller must
 * still check the result with piece_holds. */
static inline size_t guessed_piece(const double *x, size_t i, double at) {
    return i + 1 - (size_t)isless(at, x[i + 1]) - (size_t)isless(at, x[i]);
}

static inline bool piece_holds(const double *x, size_t piece, double at) {
    return islessequal(x[piece], at) && isless(at, x[piece + 1]);
}

/* The factor by which to multiply numbers in [low, high] so that sums of a few of their differences
 * cannot overflow. It is 1, or 1/8 near the ends of the range of double. */
static inline double headroom(double low, double high) {
    return isless(low, -0x1p1020) || isgreater(high, 0x1p1020) ? 0x1p-3 : 1;
}

#endif
