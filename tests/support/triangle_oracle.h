/* What a Delaunay triangulation must satisfy, judged in the 600-bit arithmetic of big.h. That is
 * exact while the coordinates of a problem span no more than 150 bits. */
#ifndef TESTS_TRIANGLE_ORACLE_H
#define TESTS_TRIANGLE_ORACLE_H

#include "big.h"

#include <chebport.h>

/* The neighbours of a point, counted from 1, with the 0 that marks the hull. */
typedef struct {
    const chebport_int *entry;
    chebport_int length;
} ring;

/* i counts from 0. */
ring ring_of(chebport_int n, const chebport_int *triang, chebport_int i);

/* Entry k of a ring, taken cyclically and counted from 0. The outside is -1. */
static inline chebport_int around(ring r, chebport_int k) { return r.entry[k % r.length] - 1; }

/* Twice the signed area of the triangle of points i, j and (px, py). */
big oracle_area(const double *x, const double *y, chebport_int i, chebport_int j, double px,
                double py);

/* The squared distance between two points. */
big oracle_square(double x, double y, double px, double py);

/* Positive if point d is inside the circle that runs anticlockwise through the three corners. */
int oracle_circle_sign(const double *x, const double *y, const chebport_int corner[3],
                       chebport_int d);

/* These say what is wrong, or return "". The first asks only that the lists describe a triangulated
 * disc. The second adds that the areas are positive, the hull convex and the circles empty. */
const char *flaw_in_lists(chebport_int n, const chebport_int *triang);
const char *flaw_in_delaunay(chebport_int n, const double *x, const double *y,
                             const chebport_int *triang);

#endif
