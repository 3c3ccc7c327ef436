/* The smooth surface with given values and gradients at the points of a mesh. */
#ifndef CHEBPORT_TRIANGLES_CUBIC_H
#define CHEBPORT_TRIANGLES_CUBIC_H

#include "triangles/locate.h"

/* Finds the value at p, unless the mesh is DAMAGED. The gradients are laid out as in slopes.h. A
 * point that is not finite is OUTSIDE, and its value is NaN. */
INTERNAL whereabouts chebport_clough_tocher_value(const mesh *t, const double *f,
                                                  const double *gradients, point p, double *value);

#endif
