/* Points and vectors of the plane, in rounded arithmetic. */
#ifndef CHEBPORT_TRIANGLES_PLANE_H
#define CHEBPORT_TRIANGLES_PLANE_H

#include "base/binary64.h"

/* A point, or the vector from one point to another. */
typedef struct {
    double x, y;
} point;

static inline point plus(point a, point b) { return (point){a.x + b.x, a.y + b.y}; }
static inline point minus(point a, point b) { return (point){a.x - b.x, a.y - b.y}; }
static inline point times(double t, point a) { return (point){t * a.x, t * a.y}; }
static inline point divided(point a, double t) { return (point){a.x / t, a.y / t}; }
static inline double dot(point a, point b) { return a.x * b.x + a.y * b.y; }
static inline double cross(point a, point b) { return a.x * b.y - a.y * b.x; }
static inline double one_norm(point a) { return fabs(a.x) + fabs(a.y); }

/* The sum of the moduli of the two terms of cross(a, b), which bounds its rounding error. */
static inline double cross_terms(point a, point b) { return fabs(a.x * b.y) + fabs(a.y * b.x); }

static inline bool coincide(point a, point b) { return a.x == b.x && a.y == b.y; }
static inline bool is_finite_point(point a) { return is_finite(a.x) && is_finite(a.y); }

/* The Euclidean length. The vector is scaled first, so that its square stays in range. */
static inline double length_of(point a) {
    const int exponent = exponent_of(larger_magnitude(a.x, a.y));
    const point scaled = times(power_of_two(-exponent), a);
    return sqrt(dot(scaled, scaled)) * power_of_two(exponent);
}

/* The smallest rectangle that holds some points. */
typedef struct {
    point low, high;
} box;

#define EMPTY_BOX ((box){{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}})

static inline box box_with(box b, point p) {
    return (box){{p.x < b.low.x ? p.x : b.low.x, p.y < b.low.y ? p.y : b.low.y},
                 {p.x > b.high.x ? p.x : b.high.x, p.y > b.high.y ? p.y : b.high.y}};
}

#endif
