/* The value and derivatives of a spline at one place, by de Boor's algorithm.
 *
 * The arithmetic is that of b_splines.h, bit for bit. Where a vector has four lanes, they hold the
 * three, two or one combinations of a level of the algorithm, in place of several places. Two
 * divisions then find all six pairs of weights. Below, t[0] to t[5] are the six knots that matter
 * to the piece from t[2] to t[3]. */
#define VEC_MAX_LANES 4 /* In this file vec holds at most four doubles. */

#include "spline/b_splines.h"
#include "spline/spline.h"

/* Lanes i, j, k and l of v. The remainders only let this compile for narrower vectors. */
static inline vec permuted(vec v, size_t i, size_t j, size_t k, size_t l) {
    const size_t at[] = {i % LANES, j % LANES, k % LANES, l % LANES};
    double lanes[LANES];
    vec_store(lanes, v);
    return vec_gather(lanes, at);
}

/* For each combination of a level, its weights and the distance between its two knots. */
typedef struct {
    convex_weights weight;
    vec span;
} de_boor_level;

static inline de_boor_level level_between(vec low, vec high, double x) {
    return (de_boor_level){weights_between(low, high, vec_set(x)), high - low};
}

/* Finds the weights of all three levels. Lane by lane, the pairs of knots are
 *
 *     level 0:  (t0, t3)  (t1, t4)  (t2, t5)  (t2, t3)
 *     level 1:  (t1, t3)  (t2, t4)  unused    unused
 *
 * Level 2 needs only (t2, t3), and takes it from the spare lane of level 0. Shuffles within half a
 * vector are the quick ones, so the knots are loaded where those will do. */
static inline void find_levels(const double t[7], double x, de_boor_level level[3]) {
    const vec from_0 = vec_load(t), from_1 = vec_load(t + 1), from_3 = vec_load(t + 3);
    level[0] = level_between(permuted(from_0, 0, 1, 2, 2),
                             vec_select(vec_lane_at(0, 3), from_0, from_3), x);
    level[1] = level_between(
        vec_select(vec_less(vec_lane_numbers(), vec_set(2)), from_1, vec_set(t[2])), from_3, x);
    level[2] = (de_boor_level){
        {permuted(level[0].weight.low, 3, 3, 3, 3), permuted(level[0].weight.high, 3, 3, 3, 3)},
        permuted(level[0].span, 3, 3, 3, 3)};
}

/* c[i+1] in lane i, for the lanes that level r uses. */
static inline vec following(vec c, size_t r) {
    return r < 2 ? permuted(c, 1, 2, 3, 3) : permuted(c, 1, 1, 3, 3);
}

/* Writes the derivatives of orders 0 to orders - 1, for knots that need no scaling. Each order
 * differences the coefficients once more, and then runs the levels that remain. */
static inline void de_boor_across_lanes(const double *t, const double *c, size_t piece, double x,
                                        size_t orders, double *derivatives) {
    de_boor_level level[3];
    find_levels(t + piece - 2, x, level);
    vec differenced = vec_load(c + piece - 3);
    UNROLLED
    for (size_t order = 0; order < orders; order++) {
        if (order > 0)
            differenced = (following(differenced, order - 1) - differenced) /
                          level[order - 1].span * as_double(4 - order);
        vec value = differenced;
        UNROLLED
        for (size_t r = order; r < 3; r++)
            value =
                vec_mul_add(level[r].weight.low, value, level[r].weight.high * following(value, r));
        derivatives[order] = vec_first(value);
    }
}

/* The same for any width of vector, and for knots that must be multiplied by `factor`. */
static inline void in_piece(const double *t, const double *c, size_t piece, double x, double factor,
                            size_t orders, double *derivatives) {
    if (LANES == 4 && factor == 1) {
        de_boor_across_lanes(t, c, piece, x, orders, derivatives);
        return;
    }
    const neighbourhood near = in_one_piece(t, piece, vec_set(x), factor);
    UNROLLED
    for (size_t order = 0; order < orders; order++) {
        vec in_use[4] = {vec_set(c[piece - 3]), vec_set(c[piece - 2]), vec_set(c[piece - 1]),
                         vec_set(c[piece])};
        derivatives[order] = vec_first(spline_derivative(&near, order, factor, in_use));
    }
}

/* Guesses the piece of x as if the knots were evenly spaced, and returns whether
 * t[*piece] <= x < t[*piece + 1] within the range. An interpolant's end pieces are twice as long as
 * the rest, so only the inner knots set the spacing. */
static inline bool guess_spline_piece(const double *t, size_t knots, double x, size_t *piece) {
    if (knots < 10 || !interval_is_ordinary((interval){t[4], t[knots - 5]}))
        return false;
    const double position = even_position(t + 4, knots - 9, x);
    if (!(position > -3 && position < as_double(knots - 6)))
        return false;
    *piece = guessed_piece(t, (size_t)((int64_t)position + 4), x);
    return *piece - 3 < knots - 7 && piece_holds(t, *piece, x);
}

static OUT_OF_LINE void search_for_value(size_t knots, const double *t, const double *c, double x,
                                         double *value) {
    in_piece(t, c, piece_of(t, knots, x, false), x, knot_headroom(t, knots), 1, value);
}

void KERNEL(spline_value)(size_t knots, const double *t, const double *c, double x, double *value) {
    size_t piece;
    /* After a good guess, every span of knots has an end of modest size, and cannot overflow. */
    if (USUALLY(guess_spline_piece(t, knots, x, &piece)))
        in_piece(t, c, piece, x, 1, 1, value);
    else
        search_for_value(knots, t, c, x, value);
}

void KERNEL(spline_derivatives)(size_t knots, const double *t, const double *c, double x,
                                bool from_left, double derivatives[4]) {
    size_t piece;
    if (!guess_spline_piece(t, knots, x, &piece) || (from_left && x == t[piece]))
        piece = piece_of(t, knots, x, from_left);
    in_piece(t, c, piece, x, knot_headroom(t, knots), 4, derivatives);
}
