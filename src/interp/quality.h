/* The measure of how well a polynomial meets the conditions of an interpolation problem. */
#ifndef CHEBPORT_INTERP_QUALITY_H
#define CHEBPORT_INTERP_QUALITY_H

#include "interp/interpolate.h"

/* For each order k of derivative, taken with respect to t: the root mean square r(k) of the
 * residuals, and the performance index r(k)/max(A(0), ..., A(k)), where A(j) is the sum of the
 * moduli of the coefficients of derivative j. */
typedef struct {
    size_t orders;
    double *rms, *index;
} quality;

#endif
