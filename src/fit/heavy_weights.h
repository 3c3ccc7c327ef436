/* Caps weights that are too far apart to be squared on one scale.
 *
 * A fit of k terms passes through any k points that are far heavier than the rest, however heavy
 * they are. So their weights can be reduced to a level that is still far above that of the
 * (k + 1)-th heaviest point, and the fit does not change. */
#ifndef CHEBPORT_FIT_HEAVY_WEIGHTS_H
#define CHEBPORT_FIT_HEAVY_WEIGHTS_H

#include "fit/least_squares.h"

/* The cap is this many bits above that point. */
enum { WEIGHT_BITS = 400 };

/* The exponent of the cap for a fit of so many terms. `factor` has the values that fit_data's
 * reduction gives. A point where that is 0 cannot affect the fit, and is not counted. */
INTERNAL int chebport_weight_cap(const fit_data *data, const double *factor, size_t terms);

/* Multiplies v and r by the capped weights over 2^cap. Points that share an x are reduced by a
 * common factor, since the ratios of their weights still matter. */
INTERNAL void chebport_weigh_up_to(const fit_data *data, int cap, double *v, double *r);

#endif
