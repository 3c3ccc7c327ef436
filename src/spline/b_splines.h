/* The four B-splines that are not 0 on one piece, by the recurrence of Cox and de Boor. Every step
 * is a mean whose two weights are ratios of distances, so nothing cancels or leaves the range of
 * double. For kernels only. */
#ifndef CHEBPORT_SPLINE_B_SPLINES_H
#define CHEBPORT_SPLINE_B_SPLINES_H

#include "base/pieces.h"
#include "base/vector.h"

/* In each lane, a point of the piece from t[2] to t[3], and the six knots that matter there. */
typedef struct {
    vec t[6], x;
} neighbourhood;

static inline neighbourhood scaled_neighbourhood(neighbourhood near, double factor) {
    if (USUALLY(factor == 1))
        return near;
    for (size_t i = 0; i < 6; i++)
        near.t[i] *= factor;
    near.x *= factor;
    return near;
}

/* `factor` is the headroom of the knots. */
static inline neighbourhood in_one_piece(const double *knots, size_t piece, vec x, double factor) {
    neighbourhood near = {.x = x};
    UNROLLED
    for (size_t i = 0; i < 6; i++)
        near.t[i] = vec_set(knots[piece - 2 + i]);
    return scaled_neighbourhood(near, factor);
}

static inline neighbourhood in_pieces(const double *knots, const size_t *piece, vec x,
                                      double factor) {
    neighbourhood near = {.x = x};
    UNROLLED
    for (size_t i = 0; i < 6; i += 2)
        vec_gather_pairs(knots + i - 2, piece, near.t + i);
    return scaled_neighbourhood(near, factor);
}

/* The weights that make x the mean of two knots. */
typedef struct {
    vec low, high;
} shares;

/* One division finds the smaller. The other is 1 less that, and as accurate, being at least 1/2. */
static inline shares shares_between(vec low, vec high, vec x) {
    const vec past = x - low, ahead = high - x;
    const vec small = vec_min(past, ahead) / (high - low), large = 1.0 - small;
    const vec_mask low_is_nearer = vec_less(past, ahead);
    return (shares){vec_select(low_is_nearer, large, small),
                    vec_select(low_is_nearer, small, large)};
}

/* The B-splines of a degree up to 3, in b[0] to b[degree]. */
static inline void b_splines_at(const neighbourhood *near, size_t degree, vec b[4]) {
    b[0] = vec_set(1);
    UNROLLED
    for (size_t k = 1; k <= degree; k++) {
        vec carried = vec_set(0);
        UNROLLED
        for (size_t i = 0; i < k; i++) {
            const shares share = shares_between(near->t[3 + i - k], near->t[3 + i], near->x);
            const vec lower = b[i];
            b[i] = vec_mul_add(share.low, lower, carried);
            carried = share.high * lower;
        }
        b[k] = carried;
    }
}

#endif
