/* The rules of the least-squares polynomials. Each check returns true, or reports the first fault
 * that it finds and returns false. */
#ifndef CHEBPORT_API_RULES_FITS_H
#define CHEBPORT_API_RULES_FITS_H

#include "api/rules/points.h"
#include "fit/curve.h"

/* Checks the arguments of e02adf or e02adc, where `stride` is lda or tda. The caller sets the
 * arrays of `data`, and this sets its count and range. */
INTERNAL bool chebport_check_fit(nag_call call, chebport_int m, chebport_int kplus1,
                                 chebport_int stride, fit_data *data);

/* The arguments of e02agf or e02agc. */
typedef struct {
    fit_data data;
    hermite_problem constraints;
    curve_table table;
} constrained_fit;

/* Checks the counts and the orders of the derivatives, and stores them in `fit`. `size` is kplus1
 * in a Fortran-style call, and k in a by-value one. */
INTERNAL bool chebport_check_constrained_counts(nag_call call, chebport_int m, chebport_int mf,
                                                chebport_int size, constrained_fit *fit);

/* Checks the interval, the abscissae and the weights, and that enough points are distinct. */
INTERNAL bool chebport_check_constrained_points(nag_call call, const constrained_fit *fit);

/* Finds the fits, and ends the call with success or with the reason why the constraints failed. */
INTERNAL void chebport_run_constrained_fit(nag_call call, const constrained_fit *fit,
                                           double *residuals, double *scratch,
                                           chebport_int *integers);

#endif
