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

/* One division finds the smaller. The other is 1 less that, and as accurate, being at least 1/2.
 * With one lane that choice would be a branch, so there are two divisions, which compilers pair. */
static inline shares shares_between(vec low, vec high, vec x) {
    const vec past = x - low, ahead = high - x;
    if (LANES == 1) {
        vec both[] = {ahead, past};
        NOT_UNROLLED
        for (size_t i = 0; i < 2; i++)
            both[i] /= high - low;
        return (shares){both[0], both[1]};
    }
    const vec small = vec_min(past, ahead) / (high - low), large = 1.0 - small;
    const vec_mask low_is_nearer = vec_less(past, ahead);
    return (shares){vec_select(low_is_nearer, large, small),
                    vec_select(low_is_nearer, small, large)};
}

/* A round of de Boor's algorithm, which turns the k + 1 coefficients of a spline of degree k into
 * k. It rounds five times. So three rounds have an error of at most about 15u times the largest
 * coefficient, or times the value if they share a sign. */
static inline void take_means(const vec t[6], vec x, size_t k, vec c[4]) {
    UNROLLED
    for (size_t i = 0; i < k; i++) {
        const shares share = shares_between(t[3 + i - k], t[3 + i], x);
        c[i] = vec_mul_add(share.low, c[i], share.high * c[i + 1]);
    }
}

/* The same for its derivative. `factor` is what the knots were multiplied by. */
static inline void take_differences(const vec t[6], double factor, size_t k, vec c[4]) {
    UNROLLED
    for (size_t i = 0; i < k; i++)
        c[i] = (c[i + 1] - c[i]) / (t[3 + i] - t[3 + i - k]) * (as_double(k) * factor);
}

/* A derivative from 0 to 3, from the four coefficients in use, which it overwrites. */
static inline vec spline_derivative(const neighbourhood *near, size_t order, double factor,
                                    vec c[4]) {
    UNROLLED
    for (size_t round = 0; round < 3; round++)
        if (round < order)
            take_differences(near->t, factor, 3 - round, c);
        else
            take_means(near->t, near->x, 3 - round, c);
    return c[0];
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
