/* The data and residuals of an interpolation problem in working units. Only kernels may include
 * this.
 *
 * In working units, derivatives are taken with respect to t, and everything is divided by a power
 * of two that brings the largest datum near 1. With h the half width of the interval, a k-th
 * derivative y becomes y h^k 2^-exponent. No intermediate result then overflows or underflows
 * merely because of the caller's units. */
#ifndef CHEBPORT_INTERP_RESIDUALS_H
#define CHEBPORT_INTERP_RESIDUALS_H

#include "interp/nodes.h"
#include "interp/quality.h"

/* (hi + lo) 2^exponent with hi in [1, 2), since powers of the half width can leave the range of
 * double. */
typedef struct {
    double hi, lo;
    int64_t exponent;
} wide_factor;

typedef struct {
    const hermite_problem *problem;
    node_set nodes;
    wide_factor half_width;
    int exponent; /* a coefficient of 1 in working units is 2^exponent to the caller */
    bool all_zero;
} working_problem;

/* Chooses the units, records them in `work`, and writes the problem's y to `data` in them. */
INTERNAL void KERNEL(enter_working_units)(working_problem *work, double *data);

/* Converts residuals back to the units of y, in place. */
INTERNAL void KERNEL(leave_working_units)(const working_problem *work, double *residuals);

/* Finds the residuals of the series q, each in double-double and then rounded, and its quality.
 * Each half of the scratch has a double for each condition. */
INTERNAL void KERNEL(find_residuals)(const working_problem *work, const double *q, dd_array scratch,
                                     double *residuals, const quality *result);

/* Finds the residuals and quality of q + change from those of q, in double, and overwrites the
 * change. Returns false, with meaningless results, unless an error bound shows that they are right
 * to about three digits. */
INTERNAL bool KERNEL(update_residuals)(const working_problem *work, double *change,
                                       const double *old_residuals, const quality *old,
                                       double *residuals, const quality *result);

#endif
