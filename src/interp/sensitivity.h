/* How far errors in the data can move the interpolant. */
#ifndef CHEBPORT_INTERP_SENSITIVITY_H
#define CHEBPORT_INTERP_SENSITIVITY_H

#include "interp/interpolate.h"

/* With the bounds on the errors as problem->y, estimates the greatest value on the interval of the
 * sum of |y(j) L(j)|, where L(j) interpolates 1 for datum j and 0 for the rest. The estimate is at
 * least 0.3 of that, and no more but for rounding. Returns false if it cannot allocate. */
INTERNAL bool chebport_estimate_sensitivity(const hermite_problem *problem, double *change);

#endif
