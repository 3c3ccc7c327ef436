/* Removes the rows that the data hardly determine. */
#include "banded/rotate.h"

/* What is left of a row moves one column on at each step, and may reach the last. */
static void empty_row(band *b, size_t j, double *row) {
    memcpy(row, row_of(b, j), b->width * sizeof *row);
    row[b->width] = *sides_of(b, j);
    fill(row_of(b, j), b->width, 0);
    *sides_of(b, j) = 0;
    for (size_t i = j + 1; i < b->rows && largest_modulus(row + 1, b->width - 1) != 0; i++) {
        memmove(row, row + 1, (b->width - 1) * sizeof *row);
        row[b->width - 1] = 0;
        rotate_into(b, i, 0, row);
    }
    add_to_remainder(b, row + b->width);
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
