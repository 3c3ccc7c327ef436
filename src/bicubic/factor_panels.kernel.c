/* The QR factorisation for a least-squares bicubic spline through scattered points.
 *
 * Point k gives the equation w_k sum of c_ij M_i(x_k) N_j(y_k) = w_k f_k, in which 16 products are
 * not 0. The points of a panel share those 16 columns, so they are first reduced to a triangle of
 * their own. At most 16 rows for each panel then update the wide band, however many points it has.
 *
 * An update must not start in an earlier column than the last. So the columns are taken in order,
 * and each is followed by the panel, the jumps and the ridge equation that start there. */
#include "bicubic/fit.h"

#include "spline/b_splines.h"
#include "spline/jumps.h"

enum { SHARED = 16, LENGTH = SHARED + 1 + MAX_LANES, MOST_ROWS = 32 };

/* Points that wait to be added, with scaled weights and ordinates. */
typedef struct {
    size_t count;
    double x[MOST_ROWS], y[MOST_ROWS], w[MOST_ROWS], f[MOST_ROWS];
} point_block;

/* One panel, and its own triangle, which is stored in r and side. weights.h says which points are
 * heavy. */
typedef struct {
    const panel_fit *fit;
    size_t x_piece, y_piece;
    band own;
    bool has_heavy_rows;
    point_block light, heavy;
    double r[SHARED * SHARED], side[SHARED], rows[(MOST_ROWS + 1) * LENGTH];
} panel;

/* The B-splines of one piece at a vector of coordinates, of which `left` remain. */
static inline void b_splines_of(knot_set k, size_t piece, const double *at, size_t left, vec b[4]) {
    const neighbourhood near =
        in_one_piece(k.t, piece, vec_load_repeating(at, left), knot_headroom(k.t, k.count));
    b_splines_at(&near, 3, b);
}

/* Writes the equation of each point to the panel's rows. */
static void make_rows(panel *p, const point_block *points) {
    for (size_t i = 0; i < points->count; i++) {
        p->rows[i * LENGTH + SHARED] = points->w[i] * points->f[i];
        fill(p->rows + i * LENGTH + SHARED + 1, MAX_LANES, 0);
    }
    for (size_t i = 0; i < points->count; i += LANES) {
        const size_t left = points->count - i;
        const vec w = vec_load_repeating(points->w + i, left);
        size_t at[LANES];
        vec in_x[4], in_y[4];
        for (size_t lane = 0; lane < LANES; lane++)
            at[lane] = min_size(i + lane, points->count - 1) * LENGTH;
        b_splines_of(p->fit->lists.in_x, p->x_piece, points->x + i, left, in_x);
        b_splines_of(p->fit->lists.in_y, p->y_piece, points->y + i, left, in_y);
        for (size_t k = 0; k < SHARED; k++)
            vec_scatter(p->rows + k, at, w * in_x[k / 4] * in_y[k % 4]);
    }
}

/* Updates the panel's triangle with its waiting light points or its heavy ones, and empties that
 * block. */
static void add_points(panel *p, point_block *points) {
    make_rows(p, points);
    if (points == &p->light)
        KERNEL(update_with_block)(&p->own, 0, p->rows, points->count);
    for (size_t i = 0; points == &p->heavy && i < points->count; i++) {
        chebport_drop_negligible(p->rows + i * LENGTH, SHARED, points->w[i]);
        KERNEL(update_with_row)(&p->own, 0, p->rows + i * LENGTH);
        p->has_heavy_rows = true;
    }
    points->count = 0;
}

/* Puts a point in its block. A heavy point is merged with any other that waits at the same place.
 */
static inline void take_point(panel *p, double x, double y, observation seen) {
    point_block *const to = seen.w > p->fit->units.limit ? &p->heavy : &p->light;
    size_t i = to == &p->heavy ? 0 : to->count;
    while (i < to->count && (to->x[i] != x || to->y[i] != y))
        i++;
    if (i < to->count) {
        const double residual =
            chebport_merge_observations(&seen, (observation){to->w[i], to->f[i]});
        p->own.remainder = length_of(p->own.remainder, residual);
    } else {
        to->count++;
    }
    to->x[i] = x;
    to->y[i] = y;
    to->w[i] = seen.w;
    to->f[i] = seen.y;
    if (to->count == MOST_ROWS)
        add_points(p, to);
}

/* Finds the panel's triangle, from the list that starts at point number `first`. */
static void reduce_panel(panel *p, chebport_int first) {
    const panel_fit *const fit = p->fit;
    const scattered_points *const points = &fit->lists.points;
    chebport_clear_band(&p->own);
    p->has_heavy_rows = false;
    for (chebport_int i = first - 1; i >= 0; i = fit->lists.next[i] - 1)
        if (points->w[i] != 0)
            take_point(p, points->x[i], points->y[i],
                       (observation){scaled_weight(&fit->units, points->w[i]),
                                     scaled_ordinate(&fit->units, points->f[i])});
    add_points(p, &p->light);
    add_points(p, &p->heavy);
}

/* Updates the band with the rows of a panel's triangle, at most `capacity` at a time. Its column 4a
 * + b is column first + a columns + b of the band. */
static void add_panel(const panel *p, band *triangle, size_t first, double *rows, size_t capacity) {
    const size_t length = row_length(triangle->width, 1), columns = terms_in(p->fit->lists.in_y);
    size_t count = 0;
    for (size_t j = 0; j < SHARED; j++) {
        if (*row_of(&p->own, j) != 0) {
            double *const row = rows + count++ * length;
            fill(row, length, 0);
            for (size_t k = j; k < SHARED; k++)
                row[k / 4 * columns + k % 4] = row_of(&p->own, j)[k - j];
            row[triangle->width] = p->side[j];
        }
        /* A block of one row is added by rotations, as heavy rows must be. */
        if (count == (p->has_heavy_rows ? 1 : capacity) || (j + 1 == SHARED && count > 0)) {
            KERNEL(update_with_block)(triangle, first, rows, count);
            count = 0;
        }
    }
    triangle->remainder = length_of(triangle->remainder, p->own.remainder);
}

/* Adds the equation for the jump at one knot. Its five coefficients lie `stride` apart, from column
 * `first` on. */
static void add_jumps(band *triangle, size_t first, size_t stride, const double jump[5],
                      double *row) {
    fill(row, row_length(triangle->width, 1), 0);
    for (size_t k = 0; k < 5; k++)
        row[k * stride] = jump[k];
    KERNEL(update_with_row)(triangle, first, row);
}

/* Adds the equation ridge c = ridge centre, for the coefficient of column `first`. */
static void add_ridge(const panel_fit *fit, double ridge, band *triangle, size_t first,
                      double *row) {
    fill(row, row_length(triangle->width, 1), 0);
    row[0] = ridge;
    row[triangle->width] = ridge * scaled_ordinate(&fit->units, fit->scale.centre);
    KERNEL(update_with_row)(triangle, first, row);
}

void KERNEL(factor_panels)(const panel_fit *fit, double ridge, band *triangle, double *scratch,
                           size_t room) {
    const knot_set in_x = fit->lists.in_x, in_y = fit->lists.in_y;
    const size_t rows = terms_in(in_x), columns = terms_in(in_y);
    const size_t capacity = min_size(SHARED, room / row_length(triangle->width, 1) - 1);
    const chebport_int *first_point = fit->lists.next + fit->lists.points.count;
    panel p;
    p.fit = fit;
    p.own = (band){
        .rows = SHARED, .width = SHARED, .r = p.r, .sides = 1, .side_stride = 1, .side = p.side};
    p.light.count = p.heavy.count = 0;
    chebport_clear_band(triangle);
    for (size_t first = 0; first < rows * columns; first++) {
        const size_t i = first / columns, j = first % columns;
        double jump[5];
        if (i + 3 < rows && j + 3 < columns && *first_point++ != 0) {
            p.x_piece = i + 3;
            p.y_piece = j + 3;
            reduce_panel(&p, first_point[-1]);
            add_panel(&p, triangle, first, scratch, capacity);
        }
        if (fit->jump_weight != 0 && i + 4 < rows) {
            chebport_find_jumps(in_x.t, in_x.count, i + 4, fit->jump_weight, jump);
            add_jumps(triangle, first, columns, jump, scratch);
        }
        if (fit->jump_weight != 0 && j + 4 < columns) {
            chebport_find_jumps(in_y.t, in_y.count, j + 4, fit->jump_weight, jump);
            add_jumps(triangle, first, 1, jump, scratch);
        }
        if (ridge != 0)
            add_ridge(fit, ridge, triangle, first, scratch);
    }
}
