/* The polynomial through given values and derivatives: a call of e01aef, with its workspace. */
#ifndef TOOLS_HERMITE_H
#define TOOLS_HERMITE_H

#include "series.h"

/* The time grows as the square of the number of values and derivatives. This many take seconds. */
enum { MOST_CONDITIONS = 20000 };

/* y holds the value and the first ip[i] derivatives at each of the m points x[i]. */
typedef struct {
    chebport_int m;
    double xmin, xmax;
    const double *x, *y;
    const chebport_int *ip;
} hermite_data;

/* Allocates q->a, and writes a residual for each y unless that array is NULL. Returns ifail, after
 * the library has explained any but 0. With 4 or 5, q is the best polynomial found. */
int interpolate(const hermite_data *data, series *q, double *residuals);

/* Says how much errors in the data can grow in q, as report_growth does. */
void report_sensitivity(const hermite_data *data, series q, const char *advice);

#endif
