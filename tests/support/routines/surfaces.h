/* The Chebyshev surfaces. */
#ifndef TESTS_ROUTINES_SURFACES_H
#define TESTS_ROUTINES_SURFACES_H

#include "routine.h"

typedef struct {
    chebport_int n, k, l, mtot, na, inuxp1, inuyp1, nwork;
    const chebport_int *m;
    const double *x, *y, *f, *w, *xmin, *xmax, *nux, *nuy;
    double *a, *work;
} e02caf_call;

/* Without factors: nux and nuy cannot be read. */
e02caf_call prepare_e02caf(const lines *data, chebport_int k, chebport_int l);

typedef struct {
    chebport_int mfirst, mlast, k, l, na, nwork;
    double xmin, xmax, y, ymin, ymax;
    const double *x, *a;
    double *ff, *work;
} e02cbf_call;

/* At y = 0 on the square from -1 to 1. */
e02cbf_call prepare_e02cbf(const double *a, chebport_int k, chebport_int l, const double *x,
                           chebport_int points);

/* src/api/derive writes the runs from the descriptions in surfaces.c. */
/* clang-format off */
chebport_int run_e02caf(const e02caf_call *c);
chebport_int run_e02cbf(const e02cbf_call *c);
/* clang-format on */
/* End of the runs. */

#endif
