/* One cubic of a Hermite curve in each lane. With s the share of the way along it, r = 1 - s, and
 * a and b the amounts by which the rises of its two tangents exceed its own, the value is
 *
 *     f0 + s rise + s r (a - s (a + b)).
 *
 * It is summed from the nearer end, so flat data stay flat and the curve meets each point exactly.
 */
#ifndef CHEBPORT_MONOTONE_PIECE_H
#define CHEBPORT_MONOTONE_PIECE_H

#include "base/pieces.h"
#include "base/vector.h"
#include "monotone/monotone.h"

/* start and width are in x times the curve's headroom, `factor`. */
typedef struct {
    vec start, width, f0, f1, d0, d1;
    double factor;
} monotone_piece;

static inline monotone_piece gather_pieces(const monotone_curve *curve, const size_t *piece,
                                           double factor) {
    const vec start = vec_gather(curve->x, piece) * factor;
    return (monotone_piece){start,
                            vec_gather(curve->x + 1, piece) * factor - start,
                            vec_gather(curve->f, piece),
                            vec_gather(curve->f + 1, piece),
                            vec_gather(curve->d, piece),
                            vec_gather(curve->d + 1, piece),
                            factor};
}

static inline vec share_of_piece(const monotone_piece *p, vec x) {
    return (x * p->factor - p->start) / p->width;
}

static inline vec piece_value(const monotone_piece *p, vec s) {
    const vec rise = p->f1 - p->f0, r = 1.0 - s, zero = vec_set(0);
    const vec a = vec_mul_add(p->width, p->d0 * (1 / p->factor), -rise),
              b = vec_mul_add(p->width, p->d1 * (1 / p->factor), -rise);
    const vec bend = vec_mul_add(-s, a + b, a);
    const vec_mask near_start = vec_less(s, r);
    const vec end = vec_select(near_start, p->f0, p->f1), step = vec_select(near_start, s, -r);
    const vec value =
        vec_mul_add(step, vec_mul_add(vec_select(near_start, r, -s), bend, rise), end);
    /* At a point, a neighbour that is not finite has no influence. */
    return vec_select(vec_within(step, zero, zero), NAN_UNLESS_FINITE(end), value);
}

static inline vec piece_slope(const monotone_piece *p, vec s) {
    const vec r = 1.0 - s, chord = NAN_UNLESS_FINITE(p->f1 - p->f0) / p->width * p->factor;
    const vec of_tangents = p->d0 * (r * (r - 2.0 * s)) + p->d1 * (s * (s - 2.0 * r));
    return vec_mul_add(6.0 * s * r, chord, of_tangents);
}

#endif
