/* Shepard's method. The three pairs of routines differ only in how they store points, and in their
 * defaults and limits. */
#ifndef CHEBPORT_API_RULES_SHEPARD_H
#define CHEBPORT_API_RULES_SHEPARD_H

#include "api/rules/call.h"

typedef enum { SHEPARD_2D, SHEPARD_3D, SHEPARD_ANY_DIMENSION } shepard_pair;

/* The arguments that both routines of a pair take. A set of points is an array for each axis,
 * except that e01zmf and e01znf have one array, which holds point after point. liq and lrq are NULL
 * for a routine that lacks them. */
typedef struct {
    shepard_pair pair;
    chebport_int d, m;
    const double *x[3], *f;
    const chebport_int *liq, *lrq;
} shepard_arguments;

/* n points, and the arrays for their values and gradients. Gradients are stored as points are. */
typedef struct {
    chebport_int n;
    const double *x[3];
    double *q, *gradient[3];
} shepard_request;

/* e01sgf, e01tgf, e01zmf and their by-value forms. */
INTERNAL void chebport_run_shepard_build(nag_call call, const shepard_arguments *given,
                                         chebport_int nw, chebport_int nq, chebport_int *iq,
                                         double *rq);

/* e01shf, e01thf, e01znf and their by-value forms. */
INTERNAL void chebport_run_shepard_values(nag_call call, const shepard_arguments *given,
                                          const chebport_int *iq, const double *rq,
                                          const shepard_request *wanted);

#endif
