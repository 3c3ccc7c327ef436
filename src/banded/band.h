/* Least squares whose rows each have their entries in a few neighbouring columns. Orthogonal
 * transformations fold the rows into a banded triangle, which is then solved. */
#ifndef CHEBPORT_BANDED_BAND_H
#define CHEBPORT_BANDED_BAND_H

#include "base/backend.h"
#include "base/binary64.h"
#include "base/extent.h"

/* A row whose diagonal is 0 is empty. */
typedef struct {
    size_t rows, width;
    double *r; /* `width` entries for each row, from its diagonal on */
    size_t sides, side_stride;
    double *side;     /* the right-hand sides of row j start at side[j side_stride] */
    double *probe;    /* one more right-hand side, which the remainder leaves out; or NULL */
    double remainder; /* the norm of the residuals */
} band;

static inline double *row_of(const band *b, size_t j) { return b->r + j * b->width; }
static inline double *sides_of(const band *b, size_t j) { return b->side + j * b->side_stride; }

static inline void clear_band(band *b) {
    fill(b->r, b->rows * b->width, 0);
    for (size_t j = 0; j < b->rows; j++)
        fill(sides_of(b, j), b->sides, 0);
    if (b->probe != NULL)
        fill(b->probe, b->rows, 0);
    b->remainder = 0;
}

static inline double mean_diagonal(const band *b) {
    double sum = 0;
    for (size_t j = 0; j < b->rows; j++)
        sum += fabs(*row_of(b, j));
    return sum / as_double(b->rows);
}

/* A row to fold in has `width` entries from column `first` on, its right-hand sides, its probe, and
 * then zeros up to this length, so that any part of it can be taken by whole vectors. */
static inline size_t row_length(size_t width, size_t sides) { return width + sides + MAX_LANES; }

/* Folds in one row of any weight, by rotations, and leaves it all 0. `first` never falls from one
 * fold to the next. */
typedef void fold_row_kernel(band *b, size_t first, double *row);
DECLARE_KERNEL(fold_row);

/* Folds in `count` rows at once, by reflections, and overwrites them and one more. It is several
 * times as fast, but the rows must not be much heavier than any before them: see weights.h. A
 * single row may have any weight. */
typedef void fold_block_kernel(band *b, size_t first, double *rows, size_t count);
DECLARE_KERNEL(fold_block);

/* Goes down the diagonal of a triangle with one side. Sets size[j], unless that array is NULL, to
 * the square of element j over `unit`. If that is below eps, empties the row by rotating the rest
 * of it into those below. Returns how many rows are not empty. scratch has a row_length. */
typedef size_t find_rank_kernel(band *b, double unit, double eps, double *size, double *scratch);
DECLARE_KERNEL(find_rank);

/* A second triangle, and two vectors or else a row. */
static inline extent least_norm_scratch(extent rows, extent width) {
    return extent_linear(rows, width,
                         extent_max(extent_product(2, rows), extent_sum(width, MAX_LANES)));
}

/* Replaces the one right-hand side, of stride 1, by the solution of least norm. Rescales the rows.
 */
typedef void solve_for_least_norm_kernel(const band *b, double *scratch);
DECLARE_KERNEL(solve_for_least_norm);

/* Replaces the right-hand sides and the probe by the solutions. An empty row's unknown is 0. */
typedef void solve_band_kernel(const band *b);
DECLARE_KERNEL(solve_band);

#endif
