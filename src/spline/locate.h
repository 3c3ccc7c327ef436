/* The steps that splines in one and two variables share when they are evaluated at a block of
 * places. Only kernels may include this. */
#ifndef CHEBPORT_SPLINE_LOCATE_H
#define CHEBPORT_SPLINE_LOCATE_H

#include "base/locate.h"
#include "spline/b_splines.h"
#include "spline/spline.h"

/* Prepares to search the pieces of a spline's range. The upper end of the range belongs to the last
 * piece that is not empty. */
static inline void start_spline_locator(locator *l, knot_set k) {
    start_locator(l, k.t, (window){3, piece_of(k.t, k.count, knot_range(k).max, true)});
}

/* Loads c[piece - 3] to c[piece] for each lane's piece. */
static inline void gather_coefficients(const double *c, const size_t *piece, vec in_use[4]) {
    size_t first[LANES];
    for (size_t lane = 0; lane < LANES; lane++)
        first[lane] = piece[lane] - 3;
    vec_gather_pairs(c, first, in_use);
    vec_gather_pairs(c + 2, first, in_use + 2);
}

/* The sum of b[i] c[i] up to i = degree. */
static inline vec weighted_sum(const vec b[4], const vec c[4], size_t degree) {
    vec sum = b[0] * c[0];
    UNROLLED
    for (size_t i = 1; i < 4; i++)
        sum = i <= degree ? vec_mul_add(b[i], c[i], sum) : sum;
    return sum;
}

#endif
