/* Geometric tests that are exact for all finite coordinates.
 *
 * Each is the sign of a polynomial in the coordinates. It is first evaluated in double, with a
 * bound on the rounding error, and again in long integers only if the bound leaves the sign in
 * doubt. The bounds are those of Shewchuk, "Adaptive precision floating-point arithmetic and fast
 * robust geometric predicates" (1997), widened to cover every rounding mode, fused products and
 * underflow. After an overflow the comparison with the bound fails, and so the integers decide.
 *
 * A program that is linked with -ffast-math makes the processor read and write subnormal numbers
 * as 0. The tests then take such a coordinate as 0 too, and allow for a difference that is lost. */
#ifndef CHEBPORT_TRIANGLES_PREDICATES_H
#define CHEBPORT_TRIANGLES_PREDICATES_H

#include "triangles/plane.h"

/* A bound on the error of a sum of products of two rounded differences, given the sum of their
 * moduli. */
static inline double quadratic_error(double terms) { return 0x1p-50 * terms + 0x1p-1000; }

/* The cross product of a - p and b - p, which is twice the signed area of the triangle abp. It is
 * the result times 2^exponent, to within two roundings, and so has the right sign. */
INTERNAL double chebport_precise_area(point a, point b, point p, int *exponent);

/* 1 if p is to the left of the line from a to b, -1 if it is to the right, and 0 if it is on it. */
static inline int side_of_line(point a, point b, point p) {
    const point u = minus(a, p), v = minus(b, p);
    double area = cross(u, v);
    const double underflow = 0x1p-1000 * (1 + one_norm(u) + one_norm(v));
    if (USUALLY(fabs(area) > 0x1p-50 * cross_terms(u, v) + underflow))
        return area > 0 ? 1 : -1;
    int exponent;
    area = chebport_precise_area(a, b, p, &exponent);
    return (area > 0) - (area < 0);
}

/* Whether p is strictly inside the circle that runs anticlockwise through a, b and c. */
INTERNAL bool chebport_in_circle(const point *a, const point *b, const point *c, const point *p);

/* The sign of |a - p| - |b - p|. */
INTERNAL int chebport_compare_distances(point a, point b, point p);

#endif
