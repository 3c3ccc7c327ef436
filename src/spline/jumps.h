/* The jumps of a spline's third derivative at its inner knots. The sum of their squares is
 * Dierckx's measure of roughness, which is 0 only for a polynomial. */
#ifndef CHEBPORT_SPLINE_JUMPS_H
#define CHEBPORT_SPLINE_JUMPS_H

#include "base/pieces.h"

/* Sets the jumps at the simple inner knot t[i] of the five B-splines from i - 4 on, times weight
 * h^3/6, where h is the mean length of a piece. */
INTERNAL void chebport_find_jumps(const double *t, size_t knots, size_t i, double weight,
                                  double jump[5]);

#endif
