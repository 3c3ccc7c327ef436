/* Gradients at the points of a triangulation, for a smooth surface through given values. */
#ifndef CHEBPORT_TRIANGLES_SLOPES_H
#define CHEBPORT_TRIANGLES_SLOPES_H

#include "triangles/mesh.h"

/* The bytes of scratch that chebport_least_bending_slopes needs for each point. */
INTERNAL size_t chebport_slopes_bytes(void);

/* Writes the slopes in x and y at point i to gradients[2i] and gradients[2i + 1]. The mesh and the
 * order are those of chebport_triangulate. Every slope depends on every value, so all are NaN if
 * any value is not finite. */
INTERNAL void chebport_least_bending_slopes(const mesh *t, const double *f, const uint32_t *order,
                                            double *gradients, void *scratch);

#endif
