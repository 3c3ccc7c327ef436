/* Evaluates one piece of a Hermite curve in each lane, as a Taylor series about the end that is
 * nearer to x. So flat data stay flat, and beside a point the error is small relative to the change
 * from it.
 *
 * Let the nearer end be x0 and the other x1, with h = x1 - x0 of either sign, and s = (x - x0)/h.
 * Let rise = f1 - f0, and let a = h d0 - rise and b = h d1 - rise be how much more the two tangents
 * rise than the chord. Then the value is
 *
 *     f0 + s (rise + a) - s^2 (2a + b) + s^3 (a + b).
 */
#ifndef CHEBPORT_MONOTONE_PIECE_H
#define CHEBPORT_MONOTONE_PIECE_H

#include "base/pieces.h"
#include "base/vector.h"
#include "monotone/monotone.h"

/* Index 0 is the nearer end. x has been multiplied by `factor`, the curve's headroom(). */
typedef struct {
    vec x[2], f[2], d[2];
    double factor;
} monotone_piece;

static inline void exchange_where(vec_mask mask, vec pair[2]) {
    const vec first = pair[0];
    pair[0] = vec_select(mask, pair[1], first);
    pair[1] = vec_select(mask, first, pair[1]);
}

/* Loads piece[i] into lane i, with the end that is nearer to `at` first. */
static inline monotone_piece pieces_near(const monotone_curve *curve, const size_t *piece, vec at,
                                         double factor) {
    monotone_piece p = {.factor = factor};
    vec_gather_pairs(curve->x, piece, p.x);
    vec_gather_pairs(curve->f, piece, p.f);
    vec_gather_pairs(curve->d, piece, p.d);
    p.x[0] *= factor;
    p.x[1] *= factor;
    const vec_mask second_is_nearer = vec_less(p.x[1] - at * factor, at * factor - p.x[0]);
    exchange_where(second_is_nearer, p.x);
    exchange_where(second_is_nearer, p.f);
    exchange_where(second_is_nearer, p.d);
    return p;
}

/* The same piece in every lane. */
static inline monotone_piece piece_near(const monotone_curve *curve, size_t piece, double at,
                                        double factor) {
    size_t same[LANES];
    for (size_t lane = 0; lane < LANES; lane++)
        same[lane] = piece;
    return pieces_near(curve, same, vec_set(at), factor);
}

/* s, which is at most 1/2, and negative only beyond the ends of the curve. */
static inline vec local_coordinate(const monotone_piece *p, vec at) {
    return (at * p->factor - p->x[0]) / (p->x[1] - p->x[0]);
}

/* The coefficients of s, s^2 and s^3, times `scale`. A tangent that is the chord but for rounding
 * becomes the chord, so that a line stays a line at any distance. */
static inline void taylor_terms(const monotone_piece *p, double scale, vec term[3]) {
    const vec width = p->x[1] - p->x[0], rise = scale * p->f[1] - scale * p->f[0];
    const vec rounding = vec_abs(rise) * (3 * UNIT_ROUNDOFF);
    vec tangent[2];
    for (size_t end = 0; end < 2; end++) {
        const vec own = width * (p->d[end] * (scale / p->factor));
        tangent[end] = vec_select(vec_less(vec_abs(own - rise), rounding), rise, own);
    }
    const vec a = tangent[0] - rise, b = tangent[1] - rise;
    term[0] = tangent[0];
    term[1] = vec_mul_add(vec_set(-2), a, -b);
    term[2] = a + b;
}

/* The value at s, by Horner's rule. The ordinates are multiplied by `scale` on the way. */
static inline vec taylor_value(const monotone_piece *p, vec s, double scale) {
    vec term[3];
    taylor_terms(p, scale, term);
    const vec mean_slope = vec_mul_add(vec_mul_add(term[2], s, term[1]), s, term[0]);
    return vec_mul_add(mean_slope, s, scale * p->f[0]) * (1 / scale);
}

/* The derivative in x, which is d0 + (2 term[1] s + 3 term[2] s^2)/h, scaled in the same way. */
static inline vec taylor_slope(const monotone_piece *p, vec s, double scale) {
    vec term[3];
    taylor_terms(p, scale, term);
    const vec change = vec_mul_add(3.0 * term[2], s, 2.0 * term[1]) * s / (p->x[1] - p->x[0]);
    return vec_mul_add(change, vec_set(p->factor), scale * p->d[0]) * (1 / scale);
}

static inline vec_mask is_between_ends(const monotone_piece *p, vec value) {
    return vec_within(value, vec_min(p->f[0], p->f[1]), vec_max(p->f[0], p->f[1]));
}

/* A sum that overflows is done again at this scale. */
#define SAFE_SCALE 0x1p-8

/* Corrects the lanes whose value is not between f0 and f1, where the cause is arithmetic and not
 * the shape of the cubic. */
static inline vec safeguarded_value(const monotone_piece *p, vec s, vec value) {
    /* A term may have overflowed although the sum is in range. */
    value = vec_select(vec_is_finite(value), value, taylor_value(p, s, SAFE_SCALE));
    /* At a point the value is f0, even if the other end is not finite. */
    value = vec_select(vec_is_zero(s), NAN_UNLESS_FINITE(p->f[0]), value);
    /* Rounding can carry a monotone piece past f0, by a modest multiple of u |rise| s^2, and by a
     * little more if the slopes are subnormal. A value that close to f0 becomes f0. */
    const vec inside = vec_select(vec_less(s, vec_set(0)), vec_set(0), s);
    const vec half_rise = vec_abs(0.5 * p->f[1] - 0.5 * p->f[0]);
    const vec subnormal = (vec_abs(p->x[1] - p->x[0]) * 0x1p-48 + 1.0) * DBL_MIN;
    const vec rounding = 128 * UNIT_ROUNDOFF * half_rise * inside * inside +
                         vec_select(vec_is_zero(inside), inside, subnormal);
    const vec clamped =
        vec_select(vec_less(vec_abs(0.5 * value - 0.5 * p->f[0]), rounding), p->f[0], value);
    return vec_select(is_between_ends(p, value), value, clamped);
}

/* The value at s. On a monotone piece it lies between f0 and f1 exactly. */
static inline vec piece_value(const monotone_piece *p, vec s) {
    const vec value = taylor_value(p, s, 1);
    return USUALLY(vec_all(is_between_ends(p, value))) ? value : safeguarded_value(p, s, value);
}

/* The derivative at s, found again at a smaller scale if it overflows. */
static inline vec piece_slope(const monotone_piece *p, vec s) {
    const vec slope = taylor_slope(p, s, 1);
    if (USUALLY(vec_all(vec_is_finite(slope))))
        return slope;
    return vec_select(vec_is_finite(slope), slope, taylor_slope(p, s, SAFE_SCALE));
}

#endif
