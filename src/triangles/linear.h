/* The surface that is a plane on each triangle of a mesh. */
#ifndef CHEBPORT_TRIANGLES_LINEAR_H
#define CHEBPORT_TRIANGLES_LINEAR_H

#include "triangles/locate.h"

/* Finds the values at `count` places. Outside the hull a value is that of the nearest data point,
 * and at a place that is not finite it is NaN. If there is any such place, it returns OUTSIDE and
 * gives the position of the first. It stops as soon as it finds that the mesh is DAMAGED. */
INTERNAL whereabouts chebport_planar_values(const mesh *t, const double *f, size_t count,
                                            const double *px, const double *py, double *values,
                                            size_t *first_outside);

#endif
