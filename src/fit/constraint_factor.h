/* The polynomial nu that vanishes at each constraint to the order given there. It is the product of
 * 2(t - root), with each root repeated once for every derivative that is constrained at it. */
#ifndef CHEBPORT_FIT_CONSTRAINT_FACTOR_H
#define CHEBPORT_FIT_CONSTRAINT_FACTOR_H

#include "fit/curve_table.h"
#include "fit/least_squares.h"
#include "interp/interpolate.h"

/* Sets nu[i] to the value at x[i], which is accurate near the roots and exactly 0 on them. */
typedef void evaluate_factor_kernel(const hermite_problem *constraints, const double *x,
                                    size_t count, double *nu);
DECLARE_KERNEL(evaluate_factor);

/* Writes the Chebyshev series of mu + nu g to the table, for each partial sum of g. It needs
 * 4 table->terms doubles of scratch. */
typedef void expand_with_factor_kernel(const hermite_problem *constraints, const double *mu,
                                       const orthogonal_fit *g, const curve_table *table,
                                       double *scratch);
DECLARE_KERNEL(expand_with_factor);

#endif
