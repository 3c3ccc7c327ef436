/* Shepard's method. */
#ifndef TESTS_ROUTINES_SHEPARD_H
#define TESTS_ROUTINES_SHEPARD_H

#include "routine.h"

/* Points in d dimensions, one after another. */
typedef struct {
    chebport_int d, count;
    double *x;
} point_list;

point_list uniform_points(chebport_int d, chebport_int count, double low, double high);

typedef enum { PAIR_2D, PAIR_3D, PAIR_ANY } shepard_pair;

/* For PAIR_ANY, only the first array of x, u and gradient is used. The builders write new_iq and
 * new_rq, and the evaluators read iq and rq. */
typedef struct {
    shepard_pair pair;
    chebport_int d, m, nw, nq, liq, lrq, n;
    const double *x[3], *f, *u[3], *rq;
    const chebport_int *iq;
    chebport_int *new_iq;
    double *new_rq, *q, *gradient[3];
    struct {
        chebport_int iq, rq, x, u;
    } length; /* of each array, whatever becomes of the counts */
} shepard_call;

/* A call to build, with the default nw and nq. */
shepard_call prepare_shepard(shepard_pair pair, point_list nodes, const double *f);

/* A call to evaluate what that one has built, from read-only copies of iq and rq. */
shepard_call prepare_shepard_values(const shepard_call *built, point_list points);

/* Element a of the gradient at point i. */
double shepard_slope(const shepard_call *c, chebport_int i, chebport_int a);

/* Whichever of the runs below belongs to the call's pair. */
chebport_int run_shepard_build(const shepard_call *c);
chebport_int run_shepard_values(const shepard_call *c);

/* src/api/derive writes the runs from the descriptions in shepard.c. */
/* clang-format off */
chebport_int run_e01sgf(const shepard_call *c);
chebport_int run_e01tgf(const shepard_call *c);
chebport_int run_e01zmf(const shepard_call *c);
chebport_int run_e01shf(const shepard_call *c);
chebport_int run_e01thf(const shepard_call *c);
chebport_int run_e01znf(const shepard_call *c);
/* clang-format on */
/* End of the runs. */

#endif
