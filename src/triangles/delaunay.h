/* The Delaunay triangulation of scattered points. */
#ifndef CHEBPORT_TRIANGLES_DELAUNAY_H
#define CHEBPORT_TRIANGLES_DELAUNAY_H

#include "triangles/mesh.h"

/* With no more points than this, every position in the lists of neighbours fits in 31 bits, and the
 * bytes of scratch, which are under 200 for each point, fit in a size_t. */
enum { MOST_POINTS_TO_TRIANGULATE = SIZE_MAX > UINT32_MAX ? 300000000 : 10000000 };

/* Whether m finite points all lie exactly on one line, as they do if they all coincide. */
INTERNAL bool chebport_are_collinear(size_t m, const double *x, const double *y);

/* The bytes of scratch that chebport_triangulate needs for each point. */
INTERNAL size_t chebport_triangulation_bytes(void);

/* Triangulates m finite points that are not collinear, and writes the 7m `lists` of mesh.h. `order`
 * gets the m indices in an order that keeps near points together. The triangles, and the points in
 * that order, do not depend on the order in which they were given.
 *
 * If two points coincide, it returns false with their indices, and writes no lists. */
INTERNAL bool chebport_triangulate(size_t m, const double *x, const double *y, chebport_int *lists,
                                   uint32_t *order, size_t repeated[2], void *scratch);

#endif
