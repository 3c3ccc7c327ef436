/* Chooses and undoes the scaling of a fit. Every factor is a power of two, so nothing is rounded.
 */
#include "banded/weights.h"

/* The most bits between the lightest and the heaviest scaled weight. */
enum { WIDEST_SPREAD = 2000 };

/* A reflection with weights up to this many times the lightest magnifies rounding errors by at most
 * as much. */
#define LIKE_WEIGHT 0x1p6

fit_units chebport_choose_units(const double *w, const double *y, size_t count) {
    double least = 1, most = 1, largest_y = 0;
    if (w != NULL) {
        uint64_t below_least = UINT64_MAX; /* a weight of 0 wraps round to the top */
        for (size_t i = 0; i < count; i++)
            if (magnitude_bits(w[i]) - 1 < below_least)
                below_least = magnitude_bits(w[i]) - 1;
        least = from_bits(below_least + 1);
        most = largest_modulus(w, count);
        for (size_t i = 0; i < count; i++)
            largest_y = larger_magnitude(largest_y, w[i] != 0 && is_finite(y[i]) ? y[i] : 0);
    } else {
        largest_y = largest_finite_modulus(y, count);
    }
    const int low = ilogb(least), spread = ilogb(most) - low;
    fit_units units = {.w_exponent = clamp_exponent(low + spread / 2, MAX_EXPONENT),
                       .y_exponent = exponent_of(largest_y),
                       .largest_w = most,
                       .largest_y = fabs(largest_y),
                       .inward_shift = spread > WIDEST_SPREAD ? (spread - WIDEST_SPREAD) / 2 : 0};
    units.middle_w = power_of_two(units.w_exponent);
    units.w_factor[0] = power_of_two(units.inward_shift - units.w_exponent);
    units.w_factor[1] = power_of_two(-units.inward_shift - units.w_exponent);
    units.limit = LIKE_WEIGHT * scaled_weight(&units, least);
    return units;
}

void chebport_unscale_coefficients(const fit_units *units, double *c, size_t count) {
    const double factor = power_of_two(units->y_exponent);
    for (size_t j = 0; j < count; j++)
        c[j] *= factor;
}

/* If the weights were shifted, a norm above 1 comes from the heavy ones, and any other from the
 * light. */
double chebport_unscaled_norm(const fit_units *units, double norm) {
    const int shift = isgreater(norm, 1) ? units->inward_shift : -units->inward_shift;
    return times_power_of_two(norm, units->w_exponent + units->y_exponent + shift);
}

double chebport_unscaled_squares(const fit_units *units, double norm) {
    norm = chebport_unscaled_norm(units, norm);
    return norm * norm;
}

void chebport_drop_negligible(double *row, size_t count, double weight) {
    for (size_t i = 0; i < count; i++)
        row[i] = row[i] < UNIT_ROUNDOFF * weight ? 0 : row[i];
}

/* a^2 (s - f)^2 + b^2 (s - g)^2 = w^2 (s - y)^2 + (a b (g - f)/w)^2, where w^2 = a^2 + b^2 and y =
 * f + (b/w)^2 (g - f). With a >= b, the correction to f is the small term. */
double chebport_merge_observations(observation *into, observation other) {
    const observation heavy = into->w > other.w ? *into : other,
                      light = into->w > other.w ? other : *into;
    const double w = length_of(heavy.w, light.w), ratio = light.w / w, gap = light.y - heavy.y;
    *into = (observation){w, heavy.y + ratio * ratio * gap};
    return light.w * (heavy.w / w) * gap;
}
