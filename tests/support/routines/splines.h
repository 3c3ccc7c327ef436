/* The cubic splines. */
#ifndef TESTS_ROUTINES_SPLINES_H
#define TESTS_ROUTINES_SPLINES_H

#include "routine.h"

/* For e01baf, where ncap7 is lck, and e02baf. c has no room for the four elements that are unused.
 */
typedef struct {
    chebport_int m, ncap7, lwrk;
    const double *x, *y, *w;
    double *lamda, *c, *work1, *work2, *ss;
} spline_build;

spline_build prepare_e01baf(const samples *data);
spline_build prepare_e02baf(const samples *data, const double *inner_knots, chebport_int count);

/* For e02bbf, whose result is `value`, and for e02bcf and e02bdf, whose results start `out`. */
typedef struct {
    chebport_int ncap7, left;
    const double *lamda, *c;
    double x, value, *out;
} spline_call;

spline_call prepare_spline(const double *lamda, chebport_int ncap7, const double *c);

/* The integral is from x to `to`, and starts `out`. */
typedef struct {
    spline_call spline;
    chebport_int derivative, points;
    const double *x;
    double to, *y;
} own_spline_call;

/* Knots in [1, 3], four at each end. Awkward ones may be shuffled, which no evaluator can check. */
double *random_knots(chebport_int count, bool awkward);

/* src/api/derive writes the runs from the descriptions in splines.c. */
/* clang-format off */
chebport_int run_e01baf(const spline_build *c);
chebport_int run_e02baf(const spline_build *c);
chebport_int run_e02bbf(const spline_call *c);
chebport_int run_e02bcf(const spline_call *c);
chebport_int run_e02bdf(const spline_call *c);
chebport_int run_chebport_spline_eval_many(const own_spline_call *c);
chebport_int run_chebport_spline_integral(const own_spline_call *c);
/* clang-format on */
/* End of the runs. */

#endif
