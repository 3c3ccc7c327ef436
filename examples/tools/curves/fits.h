/* The methods of chebport-fit. Each remarks on the choices that it made. */
#ifndef TOOLS_FITS_H
#define TOOLS_FITS_H

#include "curve.h"

/* These try every degree up to `top`, and return the given degree, or choose one if that is -1.
 * The minimax fit needs distinct x, and takes no account of weights. */
curve fit_least_squares(const points *data, long top, long degree);
curve fit_minimax(const points *data, long top, long degree);

/* `noise` is the standard deviation of y at weight 1, or -1 if the user gave none. */
curve fit_smoothing_spline(const points *data, double noise);

#endif
