/* The values of a Chebyshev series in two variables, along a line of constant y. */
#ifndef CHEBPORT_SERIES_SURFACE_VALUES_H
#define CHEBPORT_SERIES_SURFACE_VALUES_H

#include "base/interval.h"

/* Coefficient (i, j), of Ti in x and Tj in y, is a[i columns + j]. */
typedef struct {
    interval in_x, in_y;
    size_t rows, columns;
    const double *a;
} surface;

/* Stores the value at (x[k], y) in values[k], for each k < points. Both intervals must be valid,
 * and hold the points. scratch has one double for each row. */
INTERNAL void chebport_evaluate_surface(const surface *s, double y, size_t points, const double *x,
                                        double *values, double *scratch);

#endif
