/* The value and derivatives of a spline at one place.
 *
 * The arithmetic is that of b_splines.h. Where a vector has four lanes they hold the means of one
 * round, in place of several places, so that two divisions find all six pairs of weights. */
#define VEC_MAX_LANES 4 /* In this file vec holds at most four doubles. */

#include "spline/b_splines.h"
#include "spline/spline.h"

static inline vec four_lanes(vec v, size_t i, size_t j, size_t k, size_t l) {
    const size_t at[] = {i % LANES, j % LANES, k % LANES, l % LANES};
    double lanes[LANES];
    vec_store(lanes, v);
    return vec_gather(lanes, at);
}

typedef struct {
    shares share;
    vec span;
} spline_round;

static inline spline_round round_between(vec low, vec high, double x) {
    return (spline_round){shares_between(low, high, vec_set(x)), high - low};
}

/* The third round has one mean, which rides in the spare lane of the first. Shuffles within half a
 * vector are the quick ones, so the knots are loaded where those will do. */
static inline void find_rounds(const double t[7], double x, spline_round round[3]) {
    const vec from_0 = vec_load(t), from_1 = vec_load(t + 1), from_3 = vec_load(t + 3);
    round[0] = round_between(four_lanes(from_0, 0, 1, 2, 2),
                             vec_select(vec_lane_at(0, 3), from_0, from_3), x);
    round[1] = round_between(
        vec_select(vec_less(vec_lane_numbers(), vec_set(2)), from_1, vec_set(t[2])), from_3, x);
    round[2] = (spline_round){
        {four_lanes(round[0].share.low, 3, 3, 3, 3), four_lanes(round[0].share.high, 3, 3, 3, 3)},
        four_lanes(round[0].span, 3, 3, 3, 3)};
}

/* What follows each of the coefficients that round r takes. */
static inline vec following(vec c, size_t r) {
    return r < 2 ? four_lanes(c, 1, 2, 3, 3) : four_lanes(c, 1, 1, 3, 3);
}

/* Writes `orders` derivatives, from order 0, for a piece that needs no headroom. */
static inline void by_rounds(const double *t, const double *c, size_t piece, double x,
                             size_t orders, double *derivatives) {
    spline_round round[3];
    find_rounds(t + piece - 2, x, round);
    vec differenced = vec_load(c + piece - 3);
    UNROLLED
    for (size_t order = 0; order < orders; order++) {
        if (order > 0)
            differenced = (following(differenced, order - 1) - differenced) /
                          round[order - 1].span * as_double(4 - order);
        vec value = differenced;
        UNROLLED
        for (size_t r = order; r < 3; r++)
            value =
                vec_mul_add(round[r].share.low, value, round[r].share.high * following(value, r));
        derivatives[order] = vec_first(value);
    }
}

static inline void in_piece(const double *t, const double *c, size_t piece, double x, double factor,
                            size_t orders, double *derivatives) {
    if (LANES == 4 && factor == 1) {
        by_rounds(t, c, piece, x, orders, derivatives);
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

static OUT_OF_LINE void search_for_value(size_t knots, const double *t, const double *c, double x,
                                         double *value) {
    in_piece(t, c, piece_of(t, knots, x, false), x, knot_headroom(t, knots), 1, value);
}

void KERNEL(spline_value)(size_t knots, const double *t, const double *c, double x, double *value) {
    size_t piece;
    if (USUALLY(guess_spline_piece(t, knots, x, &piece))) /* each span then has a modest end */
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
