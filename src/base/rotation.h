/* Givens rotations, which keep a least-squares solution accurate under any ratio of weights. See G.
 * H. Golub and C. F. Van Loan, "Matrix Computations", chapter 5. */
#ifndef CHEBPORT_BASE_ROTATION_H
#define CHEBPORT_BASE_ROTATION_H

#include "base/binary64.h"

typedef struct {
    double cos, sin, length;
} rotation;

/* sqrt(a^2 + b^2), scaled where a square could overflow or underflow. Unlike hypot, it has the same
 * bits under every C library. */
static inline double length_of(double a, double b) {
    const int exponent = exponent_of(larger_magnitude(a, b));
    if (USUALLY(-450 < exponent && exponent < 500))
        return sqrt(a * a + b * b);
    a *= power_of_two(-exponent);
    b *= power_of_two(-exponent);
    return sqrt(a * a + b * b) * power_of_two(exponent);
}

/* The rotation that turns (a, b) into (length, 0). For (0, 0) it is the identity. */
static inline rotation rotation_onto_first(double a, double b) {
    const double length = length_of(a, b), divisor = unless_zero(length);
    return (rotation){length != 0 ? a / divisor : 1, b / divisor, length};
}

/* Rotates the pair (*first, second). Stores the new first element, and returns the new second. */
static inline double rotate(rotation g, double *first, double second) {
    const double left = g.cos * second - g.sin * *first;
    *first = g.cos * *first + g.sin * second;
    return left;
}

#endif
