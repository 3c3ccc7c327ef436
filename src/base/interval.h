/* Intervals, and their scaling. Comparisons here are quiet on NaN. */
#ifndef CHEBPORT_BASE_INTERVAL_H
#define CHEBPORT_BASE_INTERVAL_H

#include "base/binary64.h"

typedef struct {
    double min, max;
} interval;

static inline double interval_width(interval range) { return range.max - range.min; }

static inline bool interval_is_valid(interval range) {
    return isless(range.min, range.max) && is_finite(range.min) && is_finite(range.max);
}

static inline bool interval_contains(interval range, double x) {
    return islessequal(range.min, x) && islessequal(x, range.max);
}

/* Of at least one finite number. */
static inline interval span_of(const double *x, size_t count) {
    interval span = {x[0], x[0]};
    for (size_t i = 1; i < count; i++)
        span = (interval){x[i] < span.min ? x[i] : span.min, x[i] > span.max ? x[i] : span.max};
    return span;
}

/* The map onto [-1, 1], of a double or a vec. Both ends of an ordinary interval map exactly, which
 * 2x - (min + max) would not give. */
#define NORMALISED(x, range) ((((x) - (range).min) - ((range).max - (x))) / interval_width(range))

/* Valid, with a width between 2^-200 and 2^200, so that even its fourth power is far from overflow
 * and underflow. A width that is negative, infinite or NaN has its top twelve bits above that
 * range. */
static inline bool interval_is_ordinary(interval range) {
    const uint64_t sign_and_exponent = bits_of(interval_width(range)) >> 52;
    return sign_and_exponent >= 1023 - 200 && sign_and_exponent < 1023 + 200;
}

/* Scaling a valid interval by 2^-exponent makes it ordinary. */
static inline int interval_exponent(interval range) {
    return interval_is_ordinary(range) ? 0 : exponent_of(larger_magnitude(range.min, range.max));
}

/* An interval times a power of two that makes it ordinary. Points take the same factor. */
typedef struct {
    interval range;
    double factor;
} scaled_interval;

static inline scaled_interval interval_scaled(interval range) {
    const double factor = power_of_two(-interval_exponent(range));
    return (scaled_interval){{range.min * factor, range.max * factor}, factor};
}

#endif
