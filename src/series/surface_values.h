/* The values of a surface along a line of constant y. */
#ifndef CHEBPORT_SERIES_SURFACE_VALUES_H
#define CHEBPORT_SERIES_SURFACE_VALUES_H

#include "series/evaluate.h"

/* Coefficient (i, j), of Ti in x and Tj in y, is a[i columns + j]. */
typedef struct {
    interval in_x, in_y;
    size_t rows, columns;
    const double *a;
} surface;

/* Each row is a series in y, whose value is a coefficient of the series in x. scratch has one
 * double for each row. */
static inline void evaluate_surface(const surface *s, double y, size_t points, const double *x,
                                    double *values, double *scratch) {
    for (size_t i = 0; i < s->rows; i++)
        evaluate(s->a + i * s->columns, 1, s->columns, s->in_y, y, scratch + i);
    BEST_KERNEL(evaluate_many)(scratch, s->rows, s->in_x, points, x, values);
}

#endif
