/* Layouts of points that are hard to triangulate. */
#ifndef TESTS_TRIANGLE_PROBLEMS_H
#define TESTS_TRIANGLE_PROBLEMS_H

#include "problems.h"

typedef enum {
    RANDOM_POINTS,
    DECIMAL_LATTICE,
    MASKED_LATTICE,
    TURNED_LATTICE,  /* whose rounded edges line the hull with slivers */
    DIAMOND_LATTICE, /* whose ties are exact, but not along the axes */
    MAP_LATTICE,     /* far from the origin */
    UNLIKE_UNITS,
    ROUNDED_CIRCLE,
    CIRCLE_AND_CENTRE,
    TWO_LINES,
    PARABOLA,
    LINE_AND_POINT,
    ROUNDED_LINE_AND_POINT,
    CLOSE_PAIRS, /* one of them 1e-18 apart */
    LAYOUTS
} point_layout;

typedef struct {
    chebport_int n;
    double *x, *y, *f;
} scattered_data;

/* n >= 4 points, with noise for their values. */
scattered_data laid_out(point_layout layout, chebport_int n);

/* The same points and values in a random order, and scaled by 2^exponent. from[i] becomes the old
 * position of point i, unless `from` is NULL. */
scattered_data shuffled_and_scaled(const scattered_data *data, int exponent, chebport_int *from);

#endif
