/* Cutting a set of points into two halves by a line. */
#ifndef CHEBPORT_TRIANGLES_BISECT_H
#define CHEBPORT_TRIANGLES_BISECT_H

#include "triangles/plane.h"

/* A data point, with its position in the caller's arrays. */
typedef struct {
    point at;
    uint32_t index;
} site;

typedef enum { BY_X, BY_Y } direction;

/* Whether a comes before b in one coordinate, with ties settled by the other. That is their order
 * along a slightly tilted axis, on which no two distinct points are level. */
static inline bool precedes(point a, point b, direction along) {
    const point first = along == BY_X ? a : (point){a.y, a.x};
    const point second = along == BY_X ? b : (point){b.y, b.x};
    return (first.x < second.x) | ((first.x <= second.x) & (first.y < second.y));
}

/* The direction in which the sites spread further. */
INTERNAL direction chebport_longer_direction(const site *sites, size_t count);

/* Moves the median to position count / 2, with the sites that precede it before it. If it meets two
 * sites that coincide, it gives their indices and returns false. Otherwise any such sites are left
 * together on one side of the median. */
INTERNAL bool chebport_bisect(site *sites, size_t count, direction along, size_t repeated[2]);

#endif
