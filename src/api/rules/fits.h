/* The least-squares curves. Each routine checks its arguments, finds its workspace and runs. */
#ifndef CHEBPORT_API_RULES_FITS_H
#define CHEBPORT_API_RULES_FITS_H

#include "api/rules/points.h"
#include "fit/curve.h"

/* e02adf and e02adc. Completes data that have their arrays. `stride` is lda or tda. */
INTERNAL bool chebport_check_fit(nag_call call, chebport_int m, chebport_int kplus1,
                                 chebport_int stride, fit_data *data);

/* e02agf and e02agc. */
typedef struct {
    fit_data data;
    hermite_problem constraints;
    curve_table table;
} constrained_fit;

/* Fills in the counts. `size` is kplus1 in a Fortran-style call, and k in a by-value one. */
INTERNAL bool chebport_check_constrained_counts(nag_call call, chebport_int m, chebport_int mf,
                                                chebport_int size, constrained_fit *fit);
INTERNAL bool chebport_check_constrained_points(nag_call call, const constrained_fit *fit);
INTERNAL void chebport_run_constrained_fit(nag_call call, const constrained_fit *fit,
                                           double *residuals, double *scratch,
                                           chebport_int *integers);

#endif
