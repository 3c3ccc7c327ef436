/* The value of a bicubic spline at one place, which programs ask for in nested loops. Two lanes
 * find the B-splines in x and in y together. */
#define VEC_MAX_LANES 4 /* In this file vec holds at most four doubles. */

#include "base/in_order.h"
#include "bicubic/bicubic.h"
#include "spline/b_splines.h"

static inline bool is_usual(knot_set k, double at) {
    const interval range = knot_range(k);
    return interval_is_ordinary((interval){k.t[0], k.t[k.count - 1]}) &&
           islessequal(range.min, at) && isless(at, range.max) && in_order(k.t, k.count, false);
}

static inline size_t piece_from_right(knot_set k, double at) {
    size_t piece;
    return guess_spline_piece(k.t, k.count, at, &piece) ? piece
                                                        : piece_at(k.t, 3, k.count - 7, at, false);
}

static inline double sum_of_four(double b[4][MAX_LANES], size_t lane, const double c[4]) {
    return mul_add(b[3][lane], c[3],
                   mul_add(b[2][lane], c[2], mul_add(b[1][lane], c[1], b[0][lane] * c[0])));
}

bool KERNEL(bicubic_value)(const bicubic *s, double x, double y, double *value) {
    if (!is_usual(s->in_x, x) || !is_usual(s->in_y, y))
        return false;
    const size_t i = piece_from_right(s->in_x, x), j = piece_from_right(s->in_y, y);
    const neighbourhood in_x = in_one_piece(s->in_x.t, i, vec_set(x), 1),
                        in_y = in_one_piece(s->in_y.t, j, vec_set(y), 1);
    double b[4][MAX_LANES], rows[4];
    UNROLLED
    for (size_t lane = 0; lane < 2; lane += LANES) {
        const vec_mask is_y = vec_lane_at(lane, 1);
        neighbourhood both = {.x = vec_select(is_y, in_y.x, in_x.x)};
        vec found[4];
        UNROLLED
        for (size_t k = 0; k < 6; k++)
            both.t[k] = vec_select(is_y, in_y.t[k], in_x.t[k]);
        b_splines_at(&both, 3, found);
        for (size_t k = 0; k < 4; k++)
            vec_store(b[k] + lane, found[k]);
    }
    UNROLLED
    for (size_t k = 0; k < 4; k++)
        rows[k] = sum_of_four(b, 1, s->c + (i - 3 + k) * terms_in(s->in_y) + j - 3);
    *value = sum_of_four(b, 0, rows);
    return true;
}
