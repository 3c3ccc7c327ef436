/* The value of a bicubic spline at one point, which programs ask for in nested loops. It is the sum
 * of values.kernel.c in the same order, without the cost of setting up a block. Lane 0 finds the
 * B-splines in x while lane 1 finds those in y. */
#define VEC_MAX_LANES 4 /* In this file vec holds at most four doubles. */

#include "base/in_order.h"
#include "bicubic/bicubic.h"
#include "spline/b_splines.h"

/* Whether the knots are in order and need no scaling, and `at` is in the range but not at its
 * top. */
static inline bool is_usual(knot_set k, double at) {
    const interval range = knot_range(k);
    return interval_is_ordinary((interval){k.t[0], k.t[k.count - 1]}) &&
           islessequal(range.min, at) && isless(at, range.max) && in_order(k.t, k.count, false);
}

/* The sum of b[k][lane] c[k], rounded as in weighted_sum. */
static inline double sum_of_four(double b[4][MAX_LANES], size_t lane, const double c[4]) {
    return mul_add(b[3][lane], c[3],
                   mul_add(b[2][lane], c[2], mul_add(b[1][lane], c[1], b[0][lane] * c[0])));
}

bool KERNEL(bicubic_value)(const bicubic *s, double x, double y, double *value) {
    if (!is_usual(s->in_x, x) || !is_usual(s->in_y, y))
        return false;
    const size_t i = piece_at(s->in_x.t, 3, s->in_x.count - 7, x, false),
                 j = piece_at(s->in_y.t, 3, s->in_y.count - 7, y, false);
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
