/* The Chebyshev series a[0]/2 + a[1] T1(t) + ..., where t runs from -1 at xmin to 1 at xmax. */
#ifndef TOOLS_SERIES_H
#define TOOLS_SERIES_H

#include "command/program.h"

typedef struct {
    double xmin, xmax;
    chebport_int terms;
    double *a;
} series;

/* These two allocate the coefficients of their result. The integral is 0 at xmin. */
series derivative_of(series p);
series integral_of(series p);

double value_at(series p, double x);

#endif
