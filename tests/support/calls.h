/* The arguments of each routine as a struct, so that a test can spoil one of them. prepare_* gives
 * a valid call with guarded arrays of the least documented size. run_* makes the call with
 * ifail = -1 and returns ifail. */
#ifndef TESTS_CALLS_H
#define TESTS_CALLS_H

#include "problems.h"

typedef struct {
    hermite p;
    chebport_int itmin, itmax, lwrk, liwrk;
    double *a, *wrk;
    chebport_int *iwrk;
} e01aef_call;

e01aef_call prepare_e01aef(const hermite *p);
chebport_int run_e01aef(const e01aef_call *c);

/* For e02ahf, e02ajf and e02akf. `value` is patm1, qatm1 or the result. */
typedef struct {
    chebport_int np1, ia1, la, out_stride, out_length;
    double xmin, xmax, x, value;
    const double *a;
    double *out;
} series_call;

series_call prepare_series(const double *a, chebport_int terms, chebport_int stride,
                           chebport_int out_terms, chebport_int out_stride, double xmin,
                           double xmax);
chebport_int run_e02ahf(series_call *c);
chebport_int run_e02ajf(series_call *c);
chebport_int run_e02akf(series_call *c);

/* For e02adf, and with constraints for e02agf. */
typedef struct {
    chebport_int m, kplus1, lda, np1, lwrk, liwrk;
    const double *x, *y, *w;
    hermite fixed; /* its n is lyf */
    double *a, *s, *work, *work2;
    chebport_int *iwrk;
} fit_call;

fit_call prepare_e02adf(const samples *data, chebport_int kplus1, chebport_int lda);
fit_call prepare_e02agf(const samples *data, const hermite *fixed, chebport_int kplus1,
                        chebport_int lda);
chebport_int run_e02adf(const fit_call *c);
chebport_int run_e02agf(fit_call *c);

typedef struct {
    chebport_int n, k, l, mtot, na, inuxp1, inuyp1, nwork;
    const chebport_int *m;
    const double *x, *y, *f, *w, *xmin, *xmax, *nux, *nuy;
    double *a, *work;
} e02caf_call;

/* Without factors: nux and nuy cannot be read. */
e02caf_call prepare_e02caf(const lines *data, chebport_int k, chebport_int l);
chebport_int run_e02caf(const e02caf_call *c);

typedef struct {
    chebport_int mfirst, mlast, k, l, na, nwork;
    double xmin, xmax, y, ymin, ymax;
    const double *x, *a;
    double *ff, *work;
} e02cbf_call;

/* At y = 0 on the square from -1 to 1. */
e02cbf_call prepare_e02cbf(const double *a, chebport_int k, chebport_int l, const double *x,
                           chebport_int points);
chebport_int run_e02cbf(const e02cbf_call *c);

#endif
