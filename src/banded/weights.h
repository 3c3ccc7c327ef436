/* The units in which a fit works, and which of its points are heavy. */
#ifndef CHEBPORT_BANDED_WEIGHTS_H
#define CHEBPORT_BANDED_WEIGHTS_H

#include "base/rotation.h"

/* Ordinates are brought near 1, and the lightest and the heaviest weight equally far from it. */
typedef struct {
    int w_exponent, y_exponent;
    double largest_w, largest_y; /* in the caller's units, among those that are finite */
    /* A reflection spreads the rounding errors of a block over the rows before it. So a scaled
     * weight above this limit is heavy, and its row is folded in by rotations. */
    double limit;
    /* Weights more than 2^2000 apart leave no room for sums. Those on each side of the middle then
     * move this many bits towards it. */
    int squeeze;
} fit_units;

/* w is NULL for weights of 1. Weights are finite, and at least one is not 0. */
INTERNAL fit_units chebport_choose_units(const double *w, const double *y, size_t count);

static inline double scaled_weight(const fit_units *units, double w) {
    const double scaled = fabs(w) * power_of_two(-units->w_exponent);
    if (USUALLY(units->squeeze == 0))
        return scaled;
    return ldexp(fabs(w), (scaled > 1 ? -units->squeeze : units->squeeze) - units->w_exponent);
}

static inline double scaled_ordinate(const fit_units *units, double y) {
    return NAN_UNLESS_FINITE(y) * power_of_two(-units->y_exponent);
}

static inline void unscale_coefficients(const fit_units *units, double *c, size_t count) {
    for (size_t j = 0; j < count; j++)
        c[j] *= power_of_two(units->y_exponent);
}

/* A scaled norm of weighted residuals, in the caller's units. */
static inline double unscaled_norm(const fit_units *units, double norm) {
    const int squeeze = isgreater(norm, 1) ? units->squeeze : -units->squeeze;
    return times_power_of_two(norm, units->w_exponent + units->y_exponent + squeeze);
}

static inline double unscaled_squares(const fit_units *units, double norm) {
    return unscaled_norm(units, norm) * unscaled_norm(units, norm);
}

/* Entries of a heavy row that are below the rounding of the rest become 0. As pivots they would
 * swamp the lighter rows. Its B-splines sum to its weight. */
static inline void drop_negligible(double *row, size_t count, double weight) {
    for (size_t i = 0; i < count; i++)
        row[i] = row[i] < UNIT_ROUNDOFF * weight ? 0 : row[i];
}

typedef struct {
    double w, y;
} observation;

/* Makes two observations at one place into one, and returns the residual that no fit can remove.
 * Rounding would otherwise set their rows slightly apart, and heavy ones would dictate a slope. */
static inline double merge_observations(observation *into, observation other) {
    const observation heavy = into->w > other.w ? *into : other,
                      light = into->w > other.w ? other : *into;
    const double w = length_of(heavy.w, light.w), share = light.w / w, gap = light.y - heavy.y;
    *into = (observation){w, heavy.y + share * share * gap};
    return light.w * (heavy.w / w) * gap;
}

#endif
