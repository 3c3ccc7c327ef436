/* The Chebyshev series through given values and derivatives. */
#ifndef CHEBPORT_INTERP_INTERPOLATE_H
#define CHEBPORT_INTERP_INTERPOLATE_H

#include "base/backend.h"
#include "base/extent.h"
#include "base/interval.h"
#include "chebport_config.h"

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

/* The best polynomial found, its top_order + 1 performance indices, and its residuals in the order
 * and units of y. */
typedef struct {
    double *a, *indices, *residuals;
} interpolant;

/* scratch.h gives the doubles that this needs. It also needs two integers for each point. */
typedef refinement_outcome interpolate_kernel(const hermite_problem *problem,
                                              iteration_limits limits, const interpolant *result,
                                              double *scratch, chebport_int *integers);
DECLARE_KERNEL(interpolate);

#endif
