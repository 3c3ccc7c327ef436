/* What the two kinds of piecewise cubic share: finding a piece, and keeping sums in range. */
#ifndef CHEBPORT_BASE_PIECES_H
#define CHEBPORT_BASE_PIECES_H

#include "base/binary64.h"

/* The last of the `count` positions from `first` on whose x is at or below `at`, or below it if
 * `strictly`; `first` if there is none. The steps depend on count alone, so no branch is missed,
 * and x in disorder or NaN cannot lead outside those positions.
 *
 * Integers compare in half the time. With its sign bit flipped, or all its bits if `at` is
 * negative, a double sorts as an integer on the right side of `at`. A zero `at` takes the sign that
 * puts both zeros on one side. */
static inline size_t piece_at(const double *x, size_t first, size_t count, double at,
                              bool strictly) {
    const uint64_t sign = bits_of(-0.0);
    const uint64_t bits = magnitude_bits(at) != 0 ? bits_of(at) : strictly ? sign : 0;
    const uint64_t flip = sign | (bits >= sign) * UINT64_MAX, bound = (bits ^ flip) + !strictly;
    const double *low = x + first;
    /* Three probes side by side take little longer than one. */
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

/* Where `at` would lie if x[0] to x[count], which span an ordinary interval, were evenly spaced.
 * Most tables nearly are. */
static inline double even_position(const double *x, size_t count, double at) {
    return (at - x[0]) * (as_double(count) / (x[count] - x[0]));
}

/* Piece i, or the one beside it on the side of `at`. The caller must check the guess. */
static inline size_t guessed_piece(const double *x, size_t i, double at) {
    return i + 1 - (size_t)isless(at, x[i + 1]) - (size_t)isless(at, x[i]);
}

static inline bool piece_holds(const double *x, size_t piece, double at) {
    return islessequal(x[piece], at) && isless(at, x[piece + 1]);
}

/* 1, or a power of two that keeps a few differences of points in [low, high] from overflowing. */
static inline double headroom(double low, double high) {
    return isless(low, -0x1p1020) || isgreater(high, 0x1p1020) ? 0x1p-3 : 1;
}

#endif
