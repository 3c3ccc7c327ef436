/* A surface fitted to data on lines of constant y. */
#ifndef CHEBPORT_FIT_SURFACE_H
#define CHEBPORT_FIT_SURFACE_H

#include "base/compiler.h"
#include "base/extent.h"
#include "chebport_config.h"

#include <stddef.h>

/* The fit in one variable has `terms` coefficients and contains the series `factor`, which is not
 * read if factor_terms is 1. */
typedef struct {
    size_t terms, factor_terms;
    const double *factor;
} surface_axis;

/* Line s lies at y[s], which increases with s, and has the next points[s] elements of x, f and w on
 * the interval [xmin[s], xmax[s]]. */
typedef struct {
    size_t lines;
    const chebport_int *points;
    const double *y, *xmin, *xmax, *x, *f, *w;
    surface_axis in_x, in_y;
} surface_data;

/* The doubles of scratch that the fit needs. */
INTERNAL extent chebport_surface_scratch(const surface_data *data);

/* Fits the surface, and writes the coefficient of Ti(x) Tj(y) to a[i in_y.terms + j]. */
INTERNAL void chebport_fit_surface(const surface_data *data, double *a, double *work);

#endif
