#include "banded/band.h"

void chebport_clear_band(band *b) {
    fill(b->r, b->rows * b->width, 0);
    for (size_t j = 0; j < b->rows; j++)
        fill(sides_of(b, j), b->sides, 0);
    if (b->test_vector != NULL)
        fill(b->test_vector, b->rows, 0);
    b->remainder = 0;
}

double chebport_mean_diagonal(const band *b) {
    double sum = 0;
    for (size_t j = 0; j < b->rows; j++)
        sum += fabs(*row_of(b, j));
    return sum / as_double(b->rows);
}
