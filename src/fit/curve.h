/* Least-squares curves of every degree up to a limit. */
#ifndef CHEBPORT_FIT_CURVE_H
#define CHEBPORT_FIT_CURVE_H

#include "fit/least_squares.h"
#include "interp/interpolate.h"

/* Coefficient j of the fit of degree i < terms is a[i + j lda], and rms[i] is its root mean square
 * weighted residual. */
typedef struct {
    size_t terms, lda;
    double *a, *rms;
} curve_table;

/* There are at least table->terms distinct points, and no weight is 0.
 * scratch has 3 count doubles and recurrence has 2 terms. */
INTERNAL void chebport_fit_curves(const fit_data *data, const curve_table *table, double *scratch,
                                  double *recurrence);

/* The fits of degree n and up that meet the n constraints. The size of work is the larger of
 * 4 count + 3 terms and what chebport_interpolate needs, plus 2n + 2; iwork is as it needs there.
 * The weighted residuals of the last fit start at work[2n + 2 + 3 (count + terms)].
 * Returns false if the constraints cannot be met accurately; the table then holds NaN if one of
 * them is not finite, and is otherwise untouched. */
INTERNAL bool chebport_fit_constrained_curves(const fit_data *data,
                                              const hermite_problem *constraints,
                                              const curve_table *table, double *work,
                                              chebport_int *iwork);

#endif
