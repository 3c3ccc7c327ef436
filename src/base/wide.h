/* Floating-point numbers with an extended exponent, for long products that would overflow or
 * underflow in double. The exponent is a multiple of WIDE_STEP and seldom moves, so most operations
 * are one instruction and a test. */
#ifndef CHEBPORT_BASE_WIDE_H
#define CHEBPORT_BASE_WIDE_H

#include "base/binary64.h"

enum { WIDE_STEP = 800 };
#define WIDE_LIMIT 0x1p400

/* value 2^exponent, where value is 0 or has a modulus from 1/WIDE_LIMIT to WIDE_LIMIT. */
typedef struct {
    double value;
    int64_t exponent;
} wide;

/* value 2^exponent for a finite value, which is brought within the limits if it is outside them. */
static inline wide wide_scaled(double value, int64_t exponent) {
    /* One test serves both limits, since a smaller modulus wraps round to a huge difference. */
    const uint64_t least = bits_of(1 / WIDE_LIMIT);
    if (USUALLY(magnitude_bits(value) - least <= bits_of(WIDE_LIMIT) - least))
        return (wide){value, exponent};
    const int step = fabs(value) > 1 ? WIDE_STEP : -WIDE_STEP;
    return (wide){value * power_of_two(-step), exponent + step};
}

static inline wide wide_of(double x) { return wide_scaled(x, 0); }
static inline double wide_to_double(wide a) { return times_power_of_two(a.value, a.exponent); }
static inline wide wide_abs(wide a) { return (wide){fabs(a.value), a.exponent}; }

static inline wide wide_product(wide a, wide b) {
    return wide_scaled(a.value * b.value, a.exponent + b.exponent);
}

static inline wide wide_quotient(wide a, wide b) {
    return wide_scaled(a.value / b.value, a.exponent - b.exponent);
}

/* a + b. A term whose exponent is two or more steps below the other's is negligible. */
static inline wide wide_sum(wide a, wide b) {
    if (USUALLY(a.exponent == b.exponent))
        return wide_scaled(a.value + b.value, a.exponent);
    const bool a_leads = b.value == 0 || (a.value != 0 && a.exponent > b.exponent);
    const wide large = a_leads ? a : b, small = a_leads ? b : a;
    const double rest =
        large.exponent - small.exponent == WIDE_STEP ? small.value * power_of_two(-WIDE_STEP) : 0;
    return wide_scaled(large.value + rest, large.exponent);
}

#endif
