/* Hermite interpolation in Chebyshev form. Given the value and the first p(i) derivatives of a
 * function at each of m points, find the polynomial
 *
 *     q = a(0)/2 + a(1) T1(t) + ... + a(n-1) T(n-1)(t)
 *
 * that matches all n = m + sum p(i) of them, where t is x mapped onto [-1, 1]. Each datum is called
 * a condition. refine.kernel.c has the method. */
#ifndef CHEBPORT_INTERP_INTERPOLATE_H
#define CHEBPORT_INTERP_INTERPOLATE_H

#include "base/backend.h"
#include "base/extent.h"
#include "base/interval.h"
#include "chebport_config.h"

/* A polynomial counts as accurate when all its performance indices, which quality.h defines, are
 * below this. */
#define INDEX_TOLERANCE (8 * UNIT_ROUNDOFF)

/* The points x are distinct and lie in a valid interval. The finite data y hold the value and first
 * order[0] derivatives at x[0], then those at x[1], and so on. top_order is the largest order. */
typedef struct {
    interval range;
    size_t points, conditions, top_order;
    const double *x, *y;
    const chebport_int *order;
} hermite_problem;

/* When the refinement stops. Both limits are at least 1, and the first solve is iteration 1. */
typedef struct {
    chebport_int extra; /* iterations after the first accurate polynomial */
    chebport_int total; /* iterations in all */
} iteration_limits;

enum { DEFAULT_EXTRA_ITERATIONS = 2, DEFAULT_TOTAL_ITERATIONS = 10 };

typedef struct {
    chebport_int iterations;
    bool accurate;  /* of the polynomial returned */
    bool converged; /* if not accurate: it is still the interpolant to the last bits */
    bool diverged;  /* a correction outgrew the polynomial, or a coefficient overflowed */
} refinement_outcome;

/* The best polynomial found, its top_order + 1 performance indices, and its residuals in the order
 * and units of y. */
typedef struct {
    double *a, *indices, *residuals;
} interpolant;

/* Finds the interpolant. It needs interpolation_scratch(problem) doubles (see scratch.h), and two
 * integers for each point. */
typedef refinement_outcome interpolate_kernel(const hermite_problem *problem,
                                              iteration_limits limits, const interpolant *result,
                                              double *scratch, chebport_int *integers);
DECLARE_KERNEL(interpolate);

#endif
