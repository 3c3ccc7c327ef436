/* The values or a partial derivative of a bicubic spline on a rectangular mesh. Write
 *
 *     s(x, y) = sum of M(i)(x) r(i)(y),    r(i)(y) = sum of c(i, j) N(j)(y).
 *
 * The y of the mesh are taken a strip at a time, so that the storage is fixed. Each row r(i) that
 * is needed is evaluated along the strip once, and every x then combines four rows. The x do not
 * decrease, so only the latest four rows are kept.
 *
 * A derivative is a spline of lower degree whose coefficients are differences of these, so the
 * derivatives of a constant are exactly 0. */
#include "bicubic/bicubic.h"

#include "spline/locate.h"

enum { STRIP = 4 * BLOCK };

/* The work on `count` neighbouring y of the mesh. */
typedef struct {
    const bicubic *s;
    size_t x_order, y_order, count;
    size_t piece[STRIP];          /* the piece of each y */
    double x_factor, y_factor;    /* the headroom() of the knots */
    double b[4][STRIP];           /* the B-splines of degree 3 - y_order at each y */
    size_t next_row;              /* the first row that has not been evaluated or passed over */
    double row[4][STRIP];         /* r(i) at each y is in row[i % 4] */
    double differenced[3][STRIP]; /* the rows' differences, for a derivative in x */
    const double *in_use[4];      /* the rows or differences of the current piece in x */
} strip;

/* Takes up to STRIP of the `left` places y, and finds the piece and the B-splines of each. */
static inline void start_strip(strip *st, locator *l, const double *y, size_t left) {
    st->count = min_size(STRIP, left);
    st->next_row = 0;
    for (size_t first = 0; first < st->count; first += BLOCK) {
        take_places(l, y + first, st->count - first);
        KERNEL(locate_places)(l);
        memcpy(st->piece + first, l->piece, l->padded * sizeof *l->piece);
        for (size_t i = 0; i < BLOCK && first + i < st->count; i += LANES) {
            const neighbourhood near =
                in_pieces(l->x, l->piece + i, vec_load(l->place + i), st->y_factor);
            vec b[4];
            b_splines_at(&near, 3 - st->y_order, b);
            for (size_t k = 0; k + st->y_order < 4; k++)
                vec_store(st->b[k] + first + i, b[k]);
        }
    }
}

/* Evaluates the derivative of r(i) of the given order along the strip. */
static inline void evaluate_row(strip *st, size_t i, size_t order) {
    const double *const coefficients = st->s->c + i * terms_in(st->s->in_y);
    for (size_t j = 0; j < st->count; j += LANES) {
        vec b[4] = {vec_load(st->b[0] + j)}, c[4];
        gather_coefficients(coefficients, st->piece + j, c);
        if (order > 0) {
            const neighbourhood near =
                in_pieces(st->s->in_y.t, st->piece + j, vec_set(0), st->y_factor);
            for (size_t level = 0; level < order; level++)
                derivative_step(near.t, st->y_factor, 3 - level, c);
        }
        for (size_t k = 1; k + order < 4; k++)
            b[k] = vec_load(st->b[k] + j);
        vec_store(st->row[i % 4] + j, weighted_sum(b, c, 3 - order));
    }
}

/* Points in_use at the rows that a piece in x needs, evaluating those that are new. For a
 * derivative in x it points at their differences instead. */
static inline void enter_piece(strip *st, size_t piece) {
    for (size_t k = 0; k < 4; k++) {
        const size_t i = piece - 3 + k;
        /* A constant order gives plain values a loop of their own, without tests. */
        if (i >= st->next_row && st->y_order == 0)
            evaluate_row(st, i, 0);
        else if (i >= st->next_row)
            evaluate_row(st, i, st->y_order);
        st->in_use[k] = st->row[i % 4];
    }
    st->next_row = piece + 1;
    if (st->x_order == 0)
        return;
    const neighbourhood near = in_one_piece(st->s->in_x.t, piece, vec_set(0), st->x_factor);
    for (size_t j = 0; j < st->count; j += LANES) {
        vec c[4];
        for (size_t k = 0; k < 4; k++)
            c[k] = vec_load(st->in_use[k] + j);
        for (size_t level = 0; level < st->x_order; level++)
            derivative_step(near.t, st->x_factor, 3 - level, c);
        for (size_t k = 0; k < 3; k++)
            vec_store(st->differenced[k] + j, c[k]);
    }
    for (size_t k = 0; k < 3; k++)
        st->in_use[k] = st->differenced[k];
}

/* The results along the strip for one x, whose B-splines are b. */
static inline void combine_rows(const strip *st, const vec b[4], size_t degree, double *values) {
    const double *const row[4] = {st->in_use[0], st->in_use[1], st->in_use[2], st->in_use[3]};
    const size_t count = st->count;
    for (size_t j = 0; j < count; j += LANES) {
        const vec c[4] = {vec_load(row[0] + j), vec_load(row[1] + j), vec_load(row[2] + j),
                          vec_load(row[3] + j)};
        vec_store_up_to(values + j, count - j, weighted_sum(b, c, degree));
    }
}

/* The results along the strip for a vector of x, from place i of the block on. Those of successive
 * x are `stride` apart. */
static inline void evaluate_lines(strip *st, const locator *l, size_t i, double *values,
                                  size_t stride) {
    const neighbourhood near = in_pieces(l->x, l->piece + i, vec_load(l->place + i), st->x_factor);
    const size_t degree = 3 - st->x_order;
    double lanes[4][LANES] = {{0}};
    vec b[4];
    b_splines_at(&near, degree, b);
    for (size_t k = 0; k <= degree; k++)
        vec_store(lanes[k], b[k]);
    for (size_t lane = 0; lane < min_size(LANES, l->count - i); lane++) {
        if (l->piece[i + lane] >= st->next_row)
            enter_piece(st, l->piece[i + lane]);
        for (size_t k = 0; k < 4; k++)
            b[k] = vec_set(lanes[k][lane]);
        combine_rows(st, b, degree, values + lane * stride);
    }
}

void KERNEL(bicubic_mesh)(const bicubic *s, const grid *g, size_t x_order, size_t y_order,
                          double *values) {
    const size_t mx = g->x.count, my = g->y.count;
    strip st;
    st.s = s;
    st.x_order = min_size(x_order, 2);
    st.y_order = min_size(y_order, 2);
    st.x_factor = knot_headroom(s->in_x.t, s->in_x.count);
    st.y_factor = knot_headroom(s->in_y.t, s->in_y.count);
    locator in_x, in_y;
    start_spline_locator(&in_x, s->in_x);
    start_spline_locator(&in_y, s->in_y);
    for (size_t j = 0; j < my; j += STRIP) {
        start_strip(&st, &in_y, g->y.at + j, my - j);
        for (size_t first = 0; first < mx; first += BLOCK) {
            take_places(&in_x, g->x.at + first, mx - first);
            KERNEL(locate_places)(&in_x);
            for (size_t i = 0; i < in_x.count; i += LANES)
                evaluate_lines(&st, &in_x, i, values + (first + i) * my + j, my);
        }
    }
}
