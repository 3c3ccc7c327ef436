/* Each point gives a row of four B-splines. The rows of a piece share their columns, so they are
 * folded in by blocks. */
#include "spline/fit.h"

#include "spline/b_splines.h"
#include "spline/jumps.h"

/* Many lines are taken in several passes, so that a block fits on the stack. */
enum { LINES_AT_ONCE = 64, MOST_ROWS = 64, BLOCK_DOUBLES = 2048 };

typedef struct {
    const line_data *data;
    const double *t;
    double headroom;
    band *triangle;
    size_t next, rows_so_far, length, capacity;
    double x[MOST_ROWS], w[MOST_ROWS], block[BLOCK_DOUBLES];
} folding;

/* The inverse of a totally positive matrix has the signs of a chessboard, so alternating signs find
 * the worst case of a fit that nearly interpolates. The moduli vary, so that none cancel. */
static inline double probe_ordinate(size_t i) {
    const uint32_t fraction = (uint32_t)i * UINT32_C(0x9e3779b9); /* i over the golden ratio */
    return (i % 2 ? -1 : 1) * (1 - fraction * 0x1p-33);
}

/* Takes all the points at the next x, and returns their weight. Writes the right-hand sides. */
static inline double take_point(folding *f, double *sides) {
    const line_data *const data = f->data;
    const fit_units *const units = &data->units;
    const double *const y = data->y + f->next * data->point_stride, x = data->x[f->next];
    if (data->w == NULL) {
        for (size_t k = 0; k < data->lines; k++)
            sides[k] = scaled_ordinate(units, y[k * data->line_stride]);
        f->next++;
        return 1;
    }
    observation all = {scaled_weight(units, data->w[f->next]), scaled_ordinate(units, *y)};
    while (++f->next < data->points && data->x[f->next] == x) {
        const observation another = {scaled_weight(units, data->w[f->next]),
                                     scaled_ordinate(units, data->y[f->next])};
        f->triangle->remainder =
            length_of(f->triangle->remainder, merge_observations(&all, another));
    }
    sides[0] = all.w * all.y;
    if (f->triangle->probe != NULL)
        sides[1] = all.w * probe_ordinate(f->rows_so_far++);
    return all.w;
}

static inline void set_b_splines(folding *f, size_t piece, size_t count) {
    for (size_t i = 0; i < count; i += LANES) {
        const neighbourhood near =
            in_one_piece(f->t, piece, vec_load_repeating(f->x + i, count - i), f->headroom);
        const vec w = vec_load_repeating(f->w + i, count - i);
        size_t at[LANES];
        vec b[4];
        for (size_t lane = 0; lane < LANES; lane++)
            at[lane] = min_size(i + lane, count - 1) * f->length;
        b_splines_at(&near, 3, b);
        UNROLLED
        for (size_t k = 0; k < 4; k++)
            vec_scatter(f->block + k, at, w * b[k]);
    }
}

/* Folds in a block of the points that are left below `end`. Returns false if there are none. */
static inline bool fold_some_points(folding *f, size_t piece, double end) {
    const line_data *const data = f->data;
    const size_t width = f->triangle->width;
    size_t count = 0;
    bool any_is_heavy = false;
    for (; count < f->capacity && f->next < data->points && data->x[f->next] < end; count++) {
        double *const row = f->block + count * f->length;
        row[4] = 0;
        fill(row + f->length - MAX_LANES, MAX_LANES, 0);
        f->x[count] = data->x[f->next];
        f->w[count] = take_point(f, row + width);
        any_is_heavy |= f->w[count] > data->units.limit;
    }
    set_b_splines(f, piece, count);
    for (size_t i = 0; any_is_heavy && i < count; i++) {
        if (f->w[i] > data->units.limit) {
            drop_negligible(f->block + i * f->length, 4, f->w[i]);
            KERNEL(fold_row)(f->triangle, piece - 3, f->block + i * f->length);
        }
    }
    if (count > 0)
        KERNEL(fold_block)(f->triangle, piece - 3, f->block, count);
    return count == f->capacity;
}

static void fold_some_lines(const line_data *data, const double *t, double stiffness,
                            size_t capacity, band *triangle) {
    const size_t terms = triangle->rows;
    folding f;
    f.data = data;
    f.t = t;
    f.headroom = headroom(t[0], t[terms]);
    f.triangle = triangle;
    f.next = f.rows_so_far = 0;
    f.length = row_length(triangle->width, triangle->sides);
    f.capacity = capacity;
    clear_band(triangle);
    for (size_t piece = 3; piece < terms; piece++) {
        while (fold_some_points(&f, piece, piece + 1 < terms ? t[piece + 1] : HUGE_VAL))
            continue;
        if (stiffness != 0 && piece + 1 < terms) {
            fill(f.block, f.length, 0);
            find_jumps(t, terms + 4, piece + 1, stiffness, f.block);
            KERNEL(fold_row)(triangle, piece - 3, f.block);
        }
    }
}

void KERNEL(fold_lines)(const line_data *data, const double *t, double stiffness, band *triangle) {
    /* Every pass must take the same blocks, or its triangle could have rows of other signs. */
    const size_t longest = row_length(triangle->width, min_size(LINES_AT_ONCE, data->lines));
    const size_t capacity = min_size(MOST_ROWS, BLOCK_DOUBLES / longest - 1);
    triangle->remainder = 0;
    for (size_t first = 0; first < data->lines; first += LINES_AT_ONCE) {
        line_data some = *data;
        band part = *triangle;
        some.y += first * data->line_stride;
        part.side += first;
        some.lines = part.sides = min_size(LINES_AT_ONCE, data->lines - first);
        fold_some_lines(&some, t, stiffness, capacity, &part);
        triangle->remainder = length_of(triangle->remainder, part.remainder);
    }
}
