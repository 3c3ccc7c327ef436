/* The caller's table of fits, which holds a Chebyshev series for each degree. */
#ifndef CHEBPORT_FIT_CURVE_TABLE_H
#define CHEBPORT_FIT_CURVE_TABLE_H

#include <stddef.h>

/* The fit of each degree below `terms`, and its root mean square weighted residual. */
typedef struct {
    size_t terms, degree_stride, coefficient_stride;
    double *a, *rms;
} curve_table;

/* The address of coefficient j of the fit of this degree. */
static inline double *coefficient_of(const curve_table *table, size_t degree, size_t j) {
    return table->a + degree * table->degree_stride + j * table->coefficient_stride;
}

#endif
