/* The recurrence of Cox and de Boor on one piece of a cubic spline. With
 * w = (x - t(i))/(t(i+k) - t(i)), the B-spline N(i, k-1) of degree k - 1 contributes
 *
 *     w N(i, k-1) to N(i, k),    and (1 - w) N(i, k-1) to N(i-1, k).
 *
 * Run upward in k, this gives the four B-splines that are not 0 on the piece. Run downward on the
 * coefficients, it is de Boor's algorithm for a value. Every step is a convex combination whose
 * weights are ratios of distances, so nothing cancels or leaves the range of double. Only kernels
 * may include this.
 *
 * See M. G. Cox, "The numerical evaluation of B-splines" (1972), and C. de Boor, "On calculating
 * with B-splines" (1972). */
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

/* The same piece in every lane. The knots and x are multiplied by `factor`, their headroom(). */
static inline neighbourhood in_one_piece(const double *knots, size_t piece, vec x, double factor) {
    neighbourhood near = {.x = x};
    UNROLLED
    for (size_t i = 0; i < 6; i++)
        near.t[i] = vec_set(knots[piece - 2 + i]);
    return scaled_neighbourhood(near, factor);
}

/* The same, with piece[i] in lane i. */
static inline neighbourhood in_pieces(const double *knots, const size_t *piece, vec x,
                                      double factor) {
    neighbourhood near = {.x = x};
    UNROLLED
    for (size_t i = 0; i < 6; i += 2)
        vec_gather_pairs(knots + i - 2, piece, near.t + i);
    return scaled_neighbourhood(near, factor);
}

/* The weights that make x a convex combination of a low and a high knot. */
typedef struct {
    vec low, high;
} convex_weights;

/* (high - x)/(high - low) and (x - low)/(high - low). One division finds the smaller. The other is
 * 1 less that, and as accurate, being at least 1/2. With one lane that choice would be a branch, so
 * there are two divisions, in a loop that compilers make into one instruction. */
static inline convex_weights weights_between(vec low, vec high, vec x) {
    const vec past = x - low, ahead = high - x;
    if (LANES == 1) {
        vec both[] = {ahead, past};
        NOT_UNROLLED
        for (size_t i = 0; i < 2; i++)
            both[i] /= high - low;
        return (convex_weights){both[0], both[1]};
    }
    const vec small = vec_min(past, ahead) / (high - low), large = 1.0 - small;
    const vec_mask low_is_nearer = vec_less(past, ahead);
    return (convex_weights){vec_select(low_is_nearer, large, small),
                            vec_select(low_is_nearer, small, large)};
}

/* One level of de Boor's algorithm, which turns the k + 1 coefficients of degree k into k:
 *
 *     c[i] := (1 - w) c[i] + w c[i+1],    w = (x - t[3+i-k])/(t[3+i] - t[3+i-k]).
 *
 * It rounds five times. So three levels have an error of at most about 15u times the largest
 * coefficient, or times the value if the coefficients share a sign. */
static inline void de_boor_step(const vec t[6], vec x, size_t k, vec c[4]) {
    UNROLLED
    for (size_t i = 0; i < k; i++) {
        const convex_weights weight = weights_between(t[3 + i - k], t[3 + i], x);
        c[i] = vec_mul_add(weight.low, c[i], weight.high * c[i + 1]);
    }
}

/* Turns the k + 1 coefficients of a spline of degree k into the k of its derivative:
 *
 *     c[i] := k (c[i+1] - c[i])/(t[3+i] - t[3+i-k]).
 *
 * `factor` is what the knots were multiplied by. */
static inline void derivative_step(const vec t[6], double factor, size_t k, vec c[4]) {
    UNROLLED
    for (size_t i = 0; i < k; i++)
        c[i] = (c[i + 1] - c[i]) / (t[3 + i] - t[3 + i - k]) * (as_double(k) * factor);
}

/* The derivative of order 0 to 3, from the piece's four coefficients, which it overwrites. It
 * differentiates `order` times, and evaluates what is left by de Boor's algorithm. */
static inline vec spline_derivative(const neighbourhood *near, size_t order, double factor,
                                    vec c[4]) {
    UNROLLED
    for (size_t level = 0; level < 3; level++)
        if (level < order)
            derivative_step(near->t, factor, 3 - level, c);
        else
            de_boor_step(near->t, near->x, 3 - level, c);
    return c[0];
}

/* Sets b[0] to b[degree] to the B-splines of a degree up to 3 that are not 0 on the piece. */
static inline void b_splines_at(const neighbourhood *near, size_t degree, vec b[4]) {
    b[0] = vec_set(1);
    UNROLLED
    for (size_t k = 1; k <= degree; k++) {
        vec carried = vec_set(0);
        UNROLLED
        for (size_t i = 0; i < k; i++) {
            const convex_weights weight =
                weights_between(near->t[3 + i - k], near->t[3 + i], near->x);
            const vec lower = b[i];
            b[i] = vec_mul_add(weight.low, lower, carried);
            carried = weight.high * lower;
        }
        b[k] = carried;
    }
}

#endif
