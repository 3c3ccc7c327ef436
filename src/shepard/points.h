/* Points in d dimensions, as the caller stores them. */
#ifndef CHEBPORT_SHEPARD_POINTS_H
#define CHEBPORT_SHEPARD_POINTS_H

#include "base/binary64.h"

/* The length of a local array that holds one point. In more dimensions, the quadratics of even the
 * smallest problem would have more than 2^31 coefficients. */
enum { MAX_DIMENSION = 302 };

/* Calls function(d, ...), with d as a constant if it is 2 or 3, so that the compiler can unroll the
 * loops over the axes. */
#define WITH_DIMENSION(d, function, ...)                                                           \
    ((d) == 2   ? function(2, __VA_ARGS__)                                                         \
     : (d) == 3 ? function(3, __VA_ARGS__)                                                         \
                : function(d, __VA_ARGS__))

/* Coordinate a of point i is axis[a][i stride]. */
typedef struct {
    size_t d, count, stride;
    const double *const *axis;
} point_set;

static inline double coordinate(const point_set *points, size_t i, size_t a) {
    return points->axis[a][i * points->stride];
}

/* The largest modulus among the coordinates of point i, or NaN if one of them is. */
static inline double largest_coordinate(const point_set *points, size_t i) {
    double largest = 0;
    for (size_t a = 0; a < points->d; a++)
        largest = larger_magnitude(largest, coordinate(points, i, a));
    return fabs(largest);
}

/* Whether point i of the first set is point j of the second. */
static inline bool same_point(const point_set *first, size_t i, const point_set *second, size_t j) {
    size_t a = 0;
    while (a < first->d && coordinate(first, i, a) == coordinate(second, j, a))
        a++;
    return a == first->d;
}

#endif
