/* How far errors in the data can move the interpolant. */
#ifndef CHEBPORT_INTERP_SENSITIVITY_H
#define CHEBPORT_INTERP_SENSITIVITY_H

#include "interp/interpolate.h"

/* problem->y holds bounds on the errors of the data. Let the cardinal polynomial L(j) interpolate 1
 * for datum j and 0 for the rest. Sets *change to an estimate of the greatest value on the interval
 * of the sum of |y(j) L(j)|. But for rounding, the estimate is between 0.3 and 1 times the truth.
 * Returns false if it cannot allocate. */
INTERNAL bool chebport_estimate_sensitivity(const hermite_problem *problem, double *change);

#endif
