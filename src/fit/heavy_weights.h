/* Weights too far apart for one scale.
 *
 * A fit of k terms passes through any k points that are far heavier than the rest, however heavy
 * they are. So their weights can be capped, at a level that the (k + 1)-th heaviest point sets. */
#ifndef CHEBPORT_FIT_HEAVY_WEIGHTS_H
#define CHEBPORT_FIT_HEAVY_WEIGHTS_H

#include "fit/least_squares.h"

/* The cap is this many bits above that point. */
enum { WEIGHT_BITS = 400 };

/* The exponent of the cap. `factor` is that of fit_data: a point where it is 0 has no say. */
INTERNAL int chebport_weight_cap(const fit_data *data, const double *factor, size_t terms);

/* Multiplies v and r by the weights over 2^cap. Points at one x are capped by a common factor,
 * since their ratios still matter. */
INTERNAL void chebport_weigh_up_to(const fit_data *data, int cap, double *v, double *r);

#endif
