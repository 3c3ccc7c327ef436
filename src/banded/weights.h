/* The scaling of a weighted fit, and the care that very unequal weights need. */
#ifndef CHEBPORT_BANDED_WEIGHTS_H
#define CHEBPORT_BANDED_WEIGHTS_H

#include "base/rotation.h"

/* A fit divides its ordinates by 2^y_exponent, which brings the largest near 1. It divides its
 * weights by 2^w_exponent, which puts the lightest and the heaviest equally far from 1. */
typedef struct {
    int w_exponent, y_exponent;
    double largest_w, largest_y; /* in the caller's units, among those that are finite */
    /* A reflection spreads the rounding errors of new rows over the earlier ones. So a row whose
     * scaled weight is above this limit is called heavy, and is added by rotations. */
    double limit;
    /* Weights more than 2^2000 apart leave no room for sums. Those on each side of the middle are
     * then moved this many bits towards it. Otherwise this is 0. */
    int inward_shift;
    double middle_w, w_factor[2]; /* the factors of the weights up to middle_w, and above it */
} fit_units;

/* Chooses the units for finite weights, of which at least one is not 0. w is NULL for weights of 1.
 */
INTERNAL fit_units chebport_choose_units(const double *w, const double *y, size_t count);

/* The modulus of a weight, in the fit's units. */
static inline double scaled_weight(const fit_units *units, double w) {
    if (USUALLY(units->inward_shift == 0))
        return fabs(w) * units->w_factor[0];
    return fabs(w) * units->w_factor[fabs(w) > units->middle_w];
}

/* An ordinate in the fit's units, or NaN if it is not finite. */
static inline double scaled_ordinate(const fit_units *units, double y) {
    return NAN_UNLESS_FINITE(y) * power_of_two(-units->y_exponent);
}

/* Converts coefficients to the caller's units. */
INTERNAL void chebport_unscale_coefficients(const fit_units *units, double *c, size_t count);

/* Return a scaled norm of weighted residuals, and its square, in the caller's units. */
INTERNAL double chebport_unscaled_norm(const fit_units *units, double norm);
INTERNAL double chebport_unscaled_squares(const fit_units *units, double norm);

/* Sets to 0 those B-splines of a heavy row that are below the rounding error of their sum, which is
 * the weight. As pivots they would swamp the lighter rows. */
INTERNAL void chebport_drop_negligible(double *row, size_t count, double weight);

/* A scaled weight and ordinate. */
typedef struct {
    double w, y;
} observation;

/* Replaces two observations at one point by the one that gives the same fit, and returns the
 * residual that no fit can remove. Rounding would otherwise set their rows slightly apart, and two
 * heavy ones would then dictate a slope. */
INTERNAL double chebport_merge_observations(observation *into, observation other);

#endif
