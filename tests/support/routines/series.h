/* The routines that take a series, or make one at the Chebyshev points. */
#ifndef TESTS_ROUTINES_SERIES_H
#define TESTS_ROUTINES_SERIES_H

#include "routine.h"

/* `value` is patm1, qatm1 or the result. */
typedef struct {
    chebport_int np1, ia1, la, out_stride, out_length;
    double xmin, xmax, x, value;
    const double *a;
    double *out;
} series_call;

series_call prepare_series(const double *a, chebport_int terms, chebport_int stride,
                           chebport_int out_terms, chebport_int out_stride, double xmin,
                           double xmax);

/* These take no stride or interval. For e02aef x is xcap, and for e02aff a holds the values. */

typedef struct {
    chebport_int terms, points;
    double xmin, xmax;
    const double *a, *x;
    double *y;
} batch_call;

/* src/api/derive writes the runs from the descriptions in series.c. */
/* clang-format off */
chebport_int run_e02ahf(const series_call *c);
chebport_int run_e02ajf(const series_call *c);
chebport_int run_e02akf(const series_call *c);
chebport_int run_e02aef(const series_call *c);
chebport_int run_e02aff(const series_call *c);
chebport_int run_chebport_eval_many(const batch_call *c);
/* clang-format on */
/* End of the runs. */

#endif
