/* Plane rotations, for least squares under any ratio of weights. Arguments are at most about 2^500.
 */
#ifndef CHEBPORT_BASE_ROTATION_H
#define CHEBPORT_BASE_ROTATION_H

#include "base/binary64.h"

typedef struct {
    double cos, sin, length;
} rotation;

static inline double length_of(double a, double b) {
    const double squares = a * a + b * b;
    return squares > 0x1p-900 ? sqrt(squares) : hypot(a, b);
}

/* Turns (a, b) into (length, 0). */
static inline rotation rotation_onto_first(double a, double b) {
    const double length = length_of(a, b);
    return length > 0 ? (rotation){a / length, b / length, length} : (rotation){1, 0, 0};
}

/* Returns what is left of second. */
static inline double rotate(rotation g, double *first, double second) {
    const double left = g.cos * second - g.sin * *first;
    *first = g.cos * *first + g.sin * second;
    return left;
}

#endif
