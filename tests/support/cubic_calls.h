/* As calls.h, for the piecewise cubics. */
#ifndef TESTS_CUBIC_CALLS_H
#define TESTS_CUBIC_CALLS_H

#include "problems.h"

/* For e01baf, where ncap7 is lck, and e02baf. c has no room for the four elements that are unused.
 */
typedef struct {
    chebport_int m, ncap7, lwrk;
    const double *x, *y, *w;
    double *lamda, *c, *work1, *work2, *ss;
} spline_build;

spline_build prepare_e01baf(const samples *data);
spline_build prepare_e02baf(const samples *data, const double *inner_knots, chebport_int count);
chebport_int run_e01baf(const spline_build *c);
chebport_int run_e02baf(const spline_build *c);

/* For e02bbf, whose result is `value`, and for e02bcf and e02bdf, whose results start `out`. */
typedef struct {
    chebport_int ncap7, left;
    const double *lamda, *c;
    double x, value, *out;
} spline_call;

spline_call prepare_spline(const double *lamda, chebport_int ncap7, const double *c);
chebport_int run_e02bbf(spline_call *c);
chebport_int run_e02bcf(spline_call *c);
chebport_int run_e02bdf(spline_call *c);

/* e01bef writes new_d; the other three read d. */
typedef struct {
    chebport_int n, m;
    const double *x, *f, *d, *px;
    double a, b, *new_d, *pf, *pd, *pint;
} monotone_call;

/* Without slopes of the caller's own, d is new_d. The integral is over the whole range. */
monotone_call prepare_monotone(const samples *data, const double *d, const double *px,
                               chebport_int m);
chebport_int run_e01bef(const monotone_call *c);
chebport_int run_e01bff(const monotone_call *c);
chebport_int run_e01bgf(const monotone_call *c);
chebport_int run_e01bhf(const monotone_call *c);

#endif
