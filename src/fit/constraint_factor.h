/* The polynomial nu that vanishes at each constraint to the order given there: the product of the
 * gaps 2(t - root). */
#ifndef CHEBPORT_FIT_CONSTRAINT_FACTOR_H
#define CHEBPORT_FIT_CONSTRAINT_FACTOR_H

#include "fit/curve_table.h"
#include "fit/least_squares.h"
#include "interp/interpolate.h"

/* nu at each x, accurate near the roots and exactly 0 on them. */
typedef void evaluate_factor_kernel(const hermite_problem *constraints, const double *x,
                                    size_t count, double *nu);
DECLARE_KERNEL(evaluate_factor);

/* Writes mu + nu g to the table, for g of each length, with 4 table->terms doubles of scratch. */
typedef void expand_with_factor_kernel(const hermite_problem *constraints, const double *mu,
                                       const orthogonal_fit *g, const curve_table *table,
                                       double *scratch);
DECLARE_KERNEL(expand_with_factor);

#endif
