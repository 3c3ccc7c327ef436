/* Not-a-knot interpolation of several lines of a grid at once, one in each lane. All the lines have
 * the same abscissae. Only kernels may include this. */
#ifndef CHEBPORT_SPLINE_INTERPOLANT_H
#define CHEBPORT_SPLINE_INTERPOLANT_H

#include "base/vector.h"
#include "spline/spline.h"

/* Ordinate j of lane i is y[j stride + start[i]], and so is its coefficient in c, which may be y.
 */
typedef struct {
    size_t points, stride, start[LANES];
    const double *x, *y;
    double *c;
    int y_exponent; /* of the largest ordinate */
} spline_lines;

/* Finds the B-spline coefficients of each line. The scratch has
 * spline_interpolation_scratch(points, LANES) doubles. Pass is_factored if the previous call left
 * its factorisation there, for the same x. */
INTERNAL void KERNEL(interpolate_lines)(const spline_lines *lines, double *scratch,
                                        bool is_factored);

#endif
