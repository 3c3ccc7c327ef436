/* How rough a spline is: the jumps of its third derivative. */
#ifndef CHEBPORT_SPLINE_JUMPS_H
#define CHEBPORT_SPLINE_JUMPS_H

#include "base/pieces.h"

/* The jumps at the simple inner knot i of the five B-splines from i - 4 on, times weight h^3/6,
 * where h is the mean length of a piece. A B-spline is the length of its support times a divided
 * difference of truncated cubes, and only the cube at knot i jumps there. */
static inline void find_jumps(const double *t, size_t knots, size_t i, double weight,
                              double jump[5]) {
    const double factor = headroom(t[0], t[knots - 1]);
    const double h = (factor * t[knots - 1] - factor * t[0]) / as_double(knots - 7);
    double gap[9];
    for (size_t k = 0; k < 9; k++)
        gap[k] = (factor * t[i] - factor * t[i - 4 + k]) / h;
    for (size_t j = 0; j < 5; j++) {
        double product = 1;
        for (size_t k = j; k < j + 5; k++)
            product *= k != 4 ? gap[k] : 1;
        jump[j] = weight * (gap[j] - gap[j + 4]) / product;
    }
}

#endif
