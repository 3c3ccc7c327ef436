/* A bicubic spline on a mesh, a strip of y at a time.
 *
 * Each row of coefficients is a spline in y, and is evaluated along the strip once. Every x then
 * combines four such rows. Derivatives come from differences of coefficients, so that a constant's
 * are exactly 0. */
#include "bicubic/bicubic.h"

#include "spline/locate.h"

enum { STRIP = 4 * BLOCK };

typedef struct {
    const bicubic *s;
    size_t x_order, y_order, count, piece[STRIP];
    double x_factor, y_factor;
    double b[4][STRIP];
    size_t next_row;      /* the rows before it that are still needed are ready */
    double row[4][STRIP]; /* row i is at i modulo 4 */
    double differenced[3][STRIP];
    const double *in_use[4];
} strip;

static inline void start_strip(strip *st, locator *l, const double *y, size_t left) {
    st->count = min_size(STRIP, left);
    st->next_row = 0;
    for (size_t first = 0; first < st->count; first += BLOCK) {
        take_places(l, y + first, st->count - first);
        locate_places(l);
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

static inline void evaluate_row(strip *st, size_t i, size_t order) {
    const double *const coefficients = st->s->c + i * terms_in(st->s->in_y);
    for (size_t j = 0; j < st->count; j += LANES) {
        vec b[4] = {vec_load(st->b[0] + j)}, c[4];
        gather_coefficients(coefficients, st->piece + j, c);
        if (order > 0) {
            const neighbourhood near =
                in_pieces(st->s->in_y.t, st->piece + j, vec_set(0), st->y_factor);
            for (size_t round = 0; round < order; round++)
                take_differences(near.t, st->y_factor, 3 - round, c);
        }
        for (size_t k = 1; k + order < 4; k++)
            b[k] = vec_load(st->b[k] + j);
        vec_store(st->row[i % 4] + j, weighted_sum(b, c, 3 - order));
    }
}

static inline void enter_piece(strip *st, size_t piece) {
    for (size_t k = 0; k < 4; k++) {
        const size_t i = piece - 3 + k;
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
        for (size_t round = 0; round < st->x_order; round++)
            take_differences(near.t, st->x_factor, 3 - round, c);
        for (size_t k = 0; k < 3; k++)
            vec_store(st->differenced[k] + j, c[k]);
    }
    for (size_t k = 0; k < 3; k++)
        st->in_use[k] = st->differenced[k];
}

static inline void combine_rows(const strip *st, const vec b[4], size_t degree, double *values) {
    const double *const row[4] = {st->in_use[0], st->in_use[1], st->in_use[2], st->in_use[3]};
    const size_t count = st->count;
    for (size_t j = 0; j < count; j += LANES) {
        const vec c[4] = {vec_load(row[0] + j), vec_load(row[1] + j), vec_load(row[2] + j),
                          vec_load(row[3] + j)};
        vec_store_up_to(values + j, count - j, weighted_sum(b, c, degree));
    }
}

/* For a vector of x from place i of the block on. Their results are `stride` apart. */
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
        if (degree == 3)
            combine_rows(st, b, 3, values + lane * stride);
        else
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
            locate_places(&in_x);
            for (size_t i = 0; i < in_x.count; i += LANES)
                evaluate_lines(&st, &in_x, i, values + (first + i) * my + j, my);
        }
    }
}
