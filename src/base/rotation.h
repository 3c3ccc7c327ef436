/* Plane rotations, for least squares under any ratio of weights. */
#ifndef CHEBPORT_BASE_ROTATION_H
#define CHEBPORT_BASE_ROTATION_H

#include "base/binary64.h"

typedef struct {
    double cos, sin, length;
} rotation;

/* As hypot, but quicker, and with the same bits under every C library. */
static inline double length_of(double a, double b) {
    const int exponent = exponent_of(larger_magnitude(a, b));
    if (USUALLY(-450 < exponent && exponent < 500))
        return sqrt(a * a + b * b);
    a *= power_of_two(-exponent);
    b *= power_of_two(-exponent);
    return sqrt(a * a + b * b) * power_of_two(exponent);
}

/* Turns (a, b) into (length, 0). */
static inline rotation rotation_onto_first(double a, double b) {
    const double length = length_of(a, b), divisor = unless_zero(length);
    return (rotation){length != 0 ? a / divisor : 1, b / divisor, length};
}

/* Returns what is left of second. */
static inline double rotate(rotation g, double *first, double second) {
    const double left = g.cos * second - g.sin * *first;
    *first = g.cos * *first + g.sin * second;
    return left;
}

#endif
