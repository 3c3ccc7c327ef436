/* The polynomial nu that vanishes at each constraint to the order given there: the product of the
 * gaps 2(t - root). */
#ifndef CHEBPORT_FIT_CONSTRAINT_FACTOR_H
#define CHEBPORT_FIT_CONSTRAINT_FACTOR_H

#include "fit/curve_table.h"
#include "fit/least_squares.h"
#include "interp/interpolate.h"

/* nu at each x, accurate near the roots and exactly 0 on them. */
INTERNAL void chebport_evaluate_factor(const hermite_problem *constraints, const double *x,
                                       size_t count, double *nu);

/* Writes mu + nu g to the table, for g of each length, with 4 table->terms doubles of scratch. */
INTERNAL void chebport_expand_with_factor(const hermite_problem *constraints, const double *mu,
                                          const orthogonal_fit *g, const curve_table *table,
                                          double *scratch);

#endif
