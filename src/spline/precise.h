/* Residuals in double-double, for splines whose coefficients are so large that they cancel. */
#ifndef CHEBPORT_SPLINE_PRECISE_H
#define CHEBPORT_SPLINE_PRECISE_H

#include "spline/spline.h"

/* y less the value at x. */
typedef double precise_residual_kernel(b_spline s, double x, double y);
DECLARE_KERNEL(precise_residual);

#endif
