/* The solution of least norm of R x = z, where some rows of the banded triangle R are empty.
 *
 * It is x = R'y, where R R'y = z. The QR factorisation of R' gives a banded triangle T with T'T = R
 * R', without forming that product, so y comes from two triangular solves. These are the seminormal
 * equations. One step of iterative refinement makes their residual small. */
#include "banded/band.h"

#include "base/vector.h"

/* The number of entries in row j that lie inside the matrix. */
static size_t reach_of(const band *b, size_t j) { return min_size(b->width, b->rows - j); }

static size_t first_row_in_column(const band *b, size_t j) {
    return j + 1 - min_size(j + 1, b->width);
}

static double entry(const band *b, size_t i, size_t j) { return row_of(b, i)[j - i]; }

/* Scales each equation to have its largest entry near 1. That changes no solution, and keeps y in
 * range under any weights. */
static void scale_rows(const band *b) {
    for (size_t j = 0; j < b->rows; j++) {
        const double factor = power_of_two(-exponent_of(largest_modulus(row_of(b, j), b->width)));
        for (size_t l = 0; l < b->width; l++)
            row_of(b, j)[l] *= factor;
        b->side[j] *= factor;
    }
}

/* Finds T, taking each column of R as a row of R'. */
static void factor_transpose(const band *b, band *t, double *row) {
    chebport_clear_band(t);
    for (size_t j = 0; j < b->rows; j++) {
        const size_t first = first_row_in_column(b, j);
        fill(row, row_length(b->width, 0), 0);
        for (size_t i = first; i <= j; i++)
            row[i - first] = entry(b, i, j);
        KERNEL(update_with_row)(t, first, row);
    }
}

/* Solves T'T y = z - R x, and adds R'y to x. The first loop forms the residual and solves with T'
 * in one pass. y is kept in the side of T. */
static void correct(const band *b, const band *t, double *x) {
    double *const y = t->side;
    for (size_t j = 0; j < b->rows; j++) {
        double sum = b->side[j];
        for (size_t l = 0; l < reach_of(b, j); l++)
            sum = mul_add(-row_of(b, j)[l], x[j + l], sum);
        for (size_t i = first_row_in_column(b, j); i < j; i++)
            sum = mul_add(-entry(t, i, j), y[i], sum);
        y[j] = *row_of(t, j) != 0 ? sum / unless_zero(*row_of(t, j)) : 0;
    }
    KERNEL(solve_band)(t);
    for (size_t j = 0; j < b->rows; j++)
        for (size_t l = 0; l < reach_of(b, j); l++)
            x[j + l] = mul_add(row_of(b, j)[l], y[j], x[j + l]);
}

void KERNEL(solve_for_least_norm)(const band *b, double *scratch) {
    double *const spare = scratch + b->rows * b->width, *const x = spare + b->rows;
    band t = {.rows = b->rows, .width = b->width, .r = scratch, .side = spare, .side_stride = 1};
    scale_rows(b);
    factor_transpose(b, &t, spare);
    t.sides = 1;
    fill(x, b->rows, 0);
    correct(b, &t, x);
    correct(b, &t, x);
    memcpy(b->side, x, b->rows * sizeof *x);
}
