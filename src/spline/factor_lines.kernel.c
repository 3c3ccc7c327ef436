/* The QR factorisation for least-squares splines of one variable.
 *
 * Point i gives the equation w_i sum of c_j B_j(x_i) = w_i y_i, in which only four B-splines are
 * not 0. The points of one piece share those four columns, so their rows update the factor in
 * blocks. When smoothing, the equation for the jump at each inner knot follows the piece that ends
 * there. */
#include "spline/fit.h"

#include "spline/b_splines.h"
#include "spline/jumps.h"

/* Many lines are taken in several passes, so that a block fits on the stack. */
enum { LINES_AT_ONCE = 64, MOST_ROWS = 64, BLOCK_DOUBLES = 2048 };

/* A factorisation under way. `next` is the next point. The block has room for `capacity` rows of
 * `length` doubles, whose points and weights are in x and w. */
typedef struct {
    const line_data *data;
    const double *t;
    double headroom;
    band *triangle;
    size_t next, rows_so_far, length, capacity;
    double x[MOST_ROWS], w[MOST_ROWS], block[BLOCK_DOUBLES];
} factorisation;

/* The test vector's ordinate at point i. The inverse of a totally positive matrix has the signs of
 * a chessboard, so alternating signs find the worst case of a fit that nearly interpolates. The
 * moduli vary between 1/2 and 1, so that they do not cancel by symmetry. */
static inline double test_ordinate(size_t i) {
    const uint32_t fraction = (uint32_t)i * UINT32_C(0x9e3779b9); /* i over the golden ratio */
    return (i % 2 ? -1 : 1) * (1 - fraction * 0x1p-33);
}

/* Point i of a single line with weights, in the fit's units. */
static inline observation observation_at(const line_data *data, size_t i) {
    return (observation){scaled_weight(&data->units, data->w[i]),
                         scaled_ordinate(&data->units, data->y[i])};
}

/* Merges the points from first to end - 1, which share one x, into one observation. */
static OUT_OF_LINE observation merge_repeats(const factorisation *f, size_t first, size_t end) {
    observation all = observation_at(f->data, first);
    for (size_t i = first + 1; i < end; i++)
        f->triangle->remainder = length_of(
            f->triangle->remainder, chebport_merge_observations(&all, observation_at(f->data, i)));
    return all;
}

/* Starts a row of the block for each distinct x below `end`, as far as there is room: sets its x,
 * its weight and its right-hand sides. Returns the number of rows. The copies of the data and of
 * `next` can stay in registers, since no store to the block could change them. */
static inline size_t take_points(factorisation *f, double end) {
    const line_data data = *f->data;
    const size_t width = f->triangle->width, length = f->length, capacity = f->capacity;
    size_t count = 0, next = f->next;
    for (; count < capacity && next < data.points && data.x[next] < end; count++) {
        const size_t i = next++;
        double *const row = f->block + count * length, *const sides = row + width;
        row[4] = 0;
        fill(row + length - MAX_LANES, MAX_LANES, 0);
        f->x[count] = data.x[i];
        if (data.w == NULL) {
            const double *const y = data.y + i * data.point_stride;
            for (size_t k = 0; k < data.lines; k++)
                sides[k] = scaled_ordinate(&data.units, y[k * data.line_stride]);
            f->w[count] = 1;
            continue;
        }
        while (next < data.points && data.x[next] == data.x[i])
            next++;
        const observation point =
            USUALLY(next == i + 1) ? observation_at(&data, i) : merge_repeats(f, i, next);
        f->w[count] = point.w;
        sides[0] = point.w * point.y;
        if (f->triangle->test_vector != NULL)
            sides[1] = point.w * test_ordinate(f->rows_so_far++);
    }
    f->next = next;
    return count;
}

/* Writes the weighted B-splines of the first `count` rows of the block, one row in each lane. */
static inline void set_b_splines(factorisation *f, size_t piece, size_t count) {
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

/* Updates the factor with a block of the remaining points below `end`. Heavy rows go in one at a
 * time, which leaves them 0 in the block. Returns whether the block was full, so that more may
 * remain. */
static inline bool add_some_points(factorisation *f, size_t piece, double end) {
    const size_t count = take_points(f, end);
    set_b_splines(f, piece, count);
    for (size_t i = 0; i < count; i++) {
        if (f->w[i] > f->data->units.limit) {
            chebport_drop_negligible(f->block + i * f->length, 4, f->w[i]);
            KERNEL(update_with_row)(f->triangle, piece - 3, f->block + i * f->length);
        }
    }
    if (count > 0)
        KERNEL(update_with_block)(f->triangle, piece - 3, f->block, count);
    return count == f->capacity;
}

/* One pass over the points, for at most LINES_AT_ONCE lines. */
static void factor_some_lines(const line_data *data, const double *t, double jump_weight,
                              size_t capacity, band *triangle) {
    const size_t terms = triangle->rows;
    factorisation f;
    f.data = data;
    f.t = t;
    f.headroom = headroom(t[0], t[terms]);
    f.triangle = triangle;
    f.next = f.rows_so_far = 0;
    f.length = row_length(triangle->width, triangle->sides);
    f.capacity = capacity;
    chebport_clear_band(triangle);
    for (size_t piece = 3; piece < terms; piece++) {
        while (add_some_points(&f, piece, piece + 1 < terms ? t[piece + 1] : HUGE_VAL))
            continue;
        if (jump_weight != 0 && piece + 1 < terms) {
            fill(f.block, f.length, 0);
            chebport_find_jumps(t, terms + 4, piece + 1, jump_weight, f.block);
            KERNEL(update_with_row)(triangle, piece - 3, f.block);
        }
    }
}

void KERNEL(factor_lines)(const line_data *data, const double *t, double jump_weight,
                          band *triangle) {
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
        factor_some_lines(&some, t, jump_weight, capacity, &part);
        triangle->remainder = length_of(triangle->remainder, part.remainder);
    }
}
