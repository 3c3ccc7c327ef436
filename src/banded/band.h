/* Linear least squares, min |A x - b|, where each row of A has its entries in a few neighbouring
 * columns.
 *
 * Orthogonal transformations reduce A to an upper triangular factor R with the same band, and b to
 * z = Q'b, so that R x = z. The rows of A are taken a few at a time, each batch updating R and z,
 * and neither A nor Q is stored. See C. L. Lawson and R. J. Hanson, Solving Least Squares Problems
 * (1974). */
#ifndef CHEBPORT_BANDED_BAND_H
#define CHEBPORT_BANDED_BAND_H

#include "base/backend.h"
#include "base/binary64.h"
#include "base/extent.h"

/* The factor R, which is called the triangle, and z for one or more right-hand sides, which are
 * called sides. A row of R whose diagonal is 0 is empty: all of it is 0. */
typedef struct {
    size_t rows, width;
    double *r; /* `width` entries for each row, from its diagonal on */
    size_t sides, side_stride;
    double *side;        /* the sides of row j start at side[j side_stride] */
    double *test_vector; /* one more side, for estimating the condition; or NULL */
    double remainder;    /* the norm of the residuals of all the sides, without the test vector */
} band;

/* Row j of R from its diagonal on, and row j of z. */
static inline double *row_of(const band *b, size_t j) { return b->r + j * b->width; }
static inline double *sides_of(const band *b, size_t j) { return b->side + j * b->side_stride; }

/* Makes this the factorisation of no equations. */
INTERNAL void chebport_clear_band(band *b);

/* Returns the mean modulus of the diagonal of R. */
INTERNAL double chebport_mean_diagonal(const band *b);

/* The length of an array that holds a new equation. It has `width` entries of A, the sides, the
 * test vector's entry, and then zeros, so that any part of it can be taken by whole vectors. */
static inline size_t row_length(size_t width, size_t sides) { return width + sides + MAX_LANES; }

/* Updates R and z for one new equation of any weight, by plane rotations, and leaves `row` all 0.
 * Its entries start at column `first`, which must never fall from one update to the next. */
typedef void update_with_row_kernel(band *b, size_t first, double *row);
DECLARE_KERNEL(update_with_row);

/* The same for `count` equations at once, by reflections, which are up to three times as fast. It
 * overwrites their rows and one more. Unless count is 1, their weights must not be far above those
 * of earlier equations: weights.h gives the limit. */
typedef void update_with_block_kernel(band *b, size_t first, double *rows, size_t count);
DECLARE_KERNEL(update_with_block);

/* Rotates an equation whose entries start at column j with row j of R, so that its first entry
 * becomes 0. */
typedef void rotate_with_row_kernel(const band *b, size_t j, double *row);
DECLARE_KERNEL(rotate_with_row);

/* Removes the rows that hardly determine their unknowns, from a triangle with one side, and returns
 * how many rows are left. Row j goes if (R_jj/unit)^2 < eps when its turn comes. That square is put
 * in size[j], unless `size` is NULL. The scratch has a row_length. */
typedef size_t find_rank_kernel(band *b, double unit, double eps, double *size, double *scratch);
DECLARE_KERNEL(find_rank);

/* The scratch of solve_for_least_norm: a second triangle, and two vectors or else a row. */
static inline extent least_norm_scratch(extent rows, extent width) {
    return extent_linear(rows, width,
                         extent_max(extent_product(2, rows), extent_sum(width, MAX_LANES)));
}

/* Replaces z, which is one side of stride 1, by the solution of R x = z that has least norm. It
 * scales the rows of R. */
typedef void solve_for_least_norm_kernel(const band *b, double *scratch);
DECLARE_KERNEL(solve_for_least_norm);

/* Replaces each side and the test vector by the solution of R x = z. The unknown of an empty row is
 * 0. */
typedef void solve_band_kernel(const band *b);
DECLARE_KERNEL(solve_band);

#endif
