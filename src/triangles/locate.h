/* Finding where a finite point p lies in a mesh. Nothing here allocates or keeps any state. */
#ifndef CHEBPORT_TRIANGLES_LOCATE_H
#define CHEBPORT_TRIANGLES_LOCATE_H

#include "triangles/mesh.h"

/* The hull itself is inside. DAMAGED means that the lists are not those of a triangulation. */
typedef enum { INSIDE, OUTSIDE, DAMAGED } whereabouts;

/* An edge, by the indices of its ends. */
typedef struct {
    size_t from, to;
} mesh_edge;

/* If p is INSIDE, it lies in the triangle whose corners run anticlockwise from, to, apex. If it is
 * OUTSIDE, the edge is on the hull, and has both the outside and p on its left. */
typedef struct {
    whereabouts is;
    mesh_edge edge;
    size_t apex;
} location;

/* Whether the first point's list starts with an anticlockwise triangle. This catches lists that
 * were wiped or never written, at no cost. */
INTERNAL bool chebport_starts_as_a_mesh(const mesh *t);

/* Searches afresh. */
INTERNAL location chebport_locate(const mesh *t, point p);

/* Searches from an earlier result, or from location_at any edge of the mesh, and updates it. */
INTERNAL void chebport_relocate(const mesh *t, point p, location *at);

static inline location location_at(mesh_edge e) { return (location){DAMAGED, e, BAD_ENTRY}; }

/* The index of the nearest to p of the point `start` and `count` others, drawn at random. */
INTERNAL size_t chebport_nearest_of_sample(const mesh *t, point p, size_t start, size_t count,
                                           uint64_t *random);

#endif
