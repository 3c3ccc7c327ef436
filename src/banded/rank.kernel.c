/* Decides the rank of a banded triangle, by the rule of J. G. Hayes and J. Halliday, The
 * least-squares fitting of cubic spline surfaces to general data sets (1974).
 *
 * Going down the diagonal, an element below the threshold is set to 0. The rest of its row is then
 * an equation in the later unknowns, and is rotated into the rows below. */
#include "banded/band.h"

#include "base/rotation.h"

/* Empties row j. Each rotation removes the first entry of what is left, and may add one at its end,
 * so the row slides along the band until it is 0. Its right-hand side is then a residual. */
static void empty_row(band *b, size_t j, double *row) {
    memcpy(row, row_of(b, j), b->width * sizeof *row);
    row[b->width] = *sides_of(b, j);
    fill(row_of(b, j), b->width, 0);
    *sides_of(b, j) = 0;
    for (size_t i = j + 1; i < b->rows && largest_modulus(row + 1, b->width - 1) != 0; i++) {
        memmove(row, row + 1, (b->width - 1) * sizeof *row);
        row[b->width - 1] = 0;
        KERNEL(rotate_with_row)(b, i, row);
    }
    if (row[b->width] != 0)
        b->remainder = length_of(b->remainder, row[b->width]);
}

size_t KERNEL(find_rank)(band *b, double unit, double eps, double *size, double *scratch) {
    size_t rank = 0;
    for (size_t j = 0; j < b->rows; j++) {
        const double diagonal = *row_of(b, j), square = (diagonal / unit) * (diagonal / unit);
        if (size != NULL)
            size[j] = square;
        if (diagonal != 0 && isless(square, eps))
            empty_row(b, j, scratch);
        rank += *row_of(b, j) != 0;
    }
    return rank;
}
