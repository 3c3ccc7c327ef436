/* The smoothing splines. */
#ifndef TESTS_ROUTINES_SMOOTHING_H
#define TESTS_ROUTINES_SMOOTHING_H

#include "bicubics.h"
#include "panels.h"

/* A curve has the points p, without y, and only the first of each pair below. A grid has g. */
typedef struct {
    scattered_samples p;
    grid_samples g;
    char start;
    double s;
    chebport_int nest[2], lwrk, liwrk;
    chebport_int *n, *rank, *iwrk;
    double *t[2], *c, *fp, *wrk;
} smoothing_call;

/* They start cold. */
smoothing_call prepare_e02bef(const samples *data, double s, chebport_int nest);
smoothing_call prepare_e02dcf(const grid_samples *g, double s, chebport_int nxest,
                              chebport_int nyest);
smoothing_call prepare_e02ddf(const scattered_samples *p, double s, chebport_int nxest,
                              chebport_int nyest);

/* The next call, with only the documented state kept. */
smoothing_call warmed(const smoothing_call *last, double s);

/* src/api/derive writes the runs from the descriptions in smoothing.c. */
/* clang-format off */
chebport_int run_e02bef(const smoothing_call *c);
chebport_int run_e02dcf(const smoothing_call *c);
chebport_int run_e02ddf(const smoothing_call *c);
/* clang-format on */
/* End of the runs. */

#endif
