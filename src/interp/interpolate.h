/* The Chebyshev series through given values and derivatives. */
#ifndef CHEBPORT_INTERP_INTERPOLATE_H
#define CHEBPORT_INTERP_INTERPOLATE_H

#include "base/backend.h"
#include "chebport_config.h"
#include "series/interval.h"

/* A polynomial is accurate when all its performance indices are below this. */
#define INDEX_TOLERANCE (8 * UNIT_ROUNDOFF)

/* Distinct points x in a valid interval. The finite data y hold the value and first order[0]
 * derivatives at x[0], then those at x[1], and so on. */
typedef struct {
    interval range;
    size_t points, conditions, top_order;
    const double *x, *y;
    const chebport_int *order;
} hermite_problem;

/* Both at least 1. The first solve is iteration 1. */
typedef struct {
    chebport_int extra; /* iterations after the first accurate polynomial */
    chebport_int total;
} iteration_limits;

enum { DEFAULT_EXTRA_ITERATIONS = 2, DEFAULT_TOTAL_ITERATIONS = 10 };

typedef struct {
    chebport_int iterations;
    bool accurate;  /* of the polynomial returned */
    bool converged; /* if not accurate: it is still the interpolant to the last bits */
    bool diverged;
} refinement_outcome;

/* With n conditions at m points, work has 7n + 5 top_order + m + 7 elements and iwork has 2m.
 * On return a holds the best polynomial found, and work starts with its top_order + 1 performance
 * indices and then its n residuals, in the order and units of y. */
INTERNAL refinement_outcome chebport_interpolate(const hermite_problem *problem,
                                                 iteration_limits limits, double *a, double *work,
                                                 chebport_int *iwork);

#endif
