/* A call of e01aef with its workspace, for the two examples that interpolate. */
#ifndef EXAMPLES_HERMITE_H
#define EXAMPLES_HERMITE_H

#include "curves.h"

typedef struct {
    chebport_int m;
    double xmin, xmax;
    const double *x, *y;
    const chebport_int *ip;
} hermite_data;

/* Allocates q->a, and writes a residual for each y unless that array is NULL. Returns ifail, after
 * the library has explained any but 0. With 4 or 5, q is the best polynomial found. */
int interpolate(const hermite_data *data, series *q, double *residuals);

/* report_growth for q. */
bool report_sensitivity(const hermite_data *data, series q, const char *advice);

#endif
