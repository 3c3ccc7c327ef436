#include "banded/weights.h"

enum { WIDEST_SPREAD = 2000 };

/* A weight up to this many times the lightest costs a reflection as many roundings at most. */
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
                       .squeeze = spread > WIDEST_SPREAD ? (spread - WIDEST_SPREAD) / 2 : 0};
    units.limit = LIKE_WEIGHT * scaled_weight(&units, least);
    return units;
}
