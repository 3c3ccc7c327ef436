/* Least-squares curves of every degree up to a limit. */
#ifndef CHEBPORT_FIT_CURVE_H
#define CHEBPORT_FIT_CURVE_H

#include "fit/curve_table.h"
#include "fit/least_squares.h"
#include "interp/interpolate.h"

/* alpha, beta and c hold an orthogonal_fit of table->terms. c may be table->rms, which is written
 * once c is no longer needed. at_points has 3 data->count doubles. */
typedef struct {
    double *alpha, *beta, *c, *at_points;
} curve_scratch;

/* Fills the table with the least-squares fit of each degree and its root mean square residual.
 * There must be at least table->terms distinct points, and no weight may be 0. */
INTERNAL void chebport_fit_curves(const fit_data *data, const curve_table *table,
                                  const curve_scratch *scratch);

/* The doubles of scratch that a constrained fit needs. It also needs two integers for each point
 * that is constrained. */
INTERNAL extent chebport_constrained_scratch(size_t count, size_t terms,
                                             const hermite_problem *constraints);

/* Fills the table from degree n up with the fits that meet the n constraints, and sets `residuals`
 * to the weighted residuals of the highest. Those are written last, so they may lie anywhere in the
 * scratch beyond its first 2 table->terms doubles.
 *
 * Returns false if the constraints cannot be met accurately. The table then holds NaN if one of
 * them is not finite, and is otherwise untouched. */
INTERNAL bool chebport_fit_constrained_curves(const fit_data *data,
                                              const hermite_problem *constraints,
                                              const curve_table *table, double *residuals,
                                              double *scratch, chebport_int *integers);

#endif
