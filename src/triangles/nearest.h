/* What is nearest to a point p outside the hull. Both searches start from the hull edge at which
 * chebport_locate left the mesh. */
#ifndef CHEBPORT_TRIANGLES_NEAREST_H
#define CHEBPORT_TRIANGLES_NEAREST_H

#include "triangles/locate.h"

/* Moves the edge to one that holds the nearest point of the hull, which lies *fraction of the way
 * along it. The edge starts from the nearer end, since a long one would lose the digits of a place
 * beside the other. Returns false if the lists are damaged. */
INTERNAL bool chebport_nearest_on_hull(const mesh *t, point p, mesh_edge *e, double *fraction);

/* The index of the nearest data point, or BAD_ENTRY if the lists are damaged. Of points that are
 * exactly as near, it is the one with the least x, and then the least y. */
INTERNAL size_t chebport_nearest_data_point(const mesh *t, point p, mesh_edge start);

#endif
