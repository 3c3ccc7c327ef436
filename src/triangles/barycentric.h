/* A point as a weighted mean of the corners of its triangle. */
#ifndef CHEBPORT_TRIANGLES_BARYCENTRIC_H
#define CHEBPORT_TRIANGLES_BARYCENTRIC_H

#include "triangles/locate.h"

/* The corners run anticlockwise from the least index. The weights lie in [0, 1], and each is right
 * to about 1e-14 however thin the triangle. On an edge the third is exactly 0, and the other two do
 * not depend on which of the edge's triangles was found. */
typedef struct {
    size_t corner[3];
    double weight[3];
} barycentric;

/* The coordinates of a point p that was found INSIDE. */
INTERNAL barycentric chebport_barycentric(const mesh *t, const location *found, point p);

#endif
