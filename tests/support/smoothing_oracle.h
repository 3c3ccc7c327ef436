/* Dierckx's method, step by step as it is described, on dense normal equations in 600-bit
 * arithmetic. It takes small problems of full rank whose search goes well. */
#ifndef TESTS_SMOOTHING_ORACLE_H
#define TESTS_SMOOTHING_ORACLE_H

#include "bicubic_oracle.h"

enum { MOST_ORACLE_KNOTS = 64 };

/* A curve has no p.y. A curve and a grid have axes, which p lists in order. */
typedef struct {
    scattered_samples p;
    const double *axis[2];
    chebport_int points[2], nest[2];

    chebport_int n[2], batch[2];
    double t[2][MOST_ORACLE_KNOTS], theta0, theta, gain[2], fp, *c, *squares;
    const big **rows, *form; /* of the data, on the present knots */
    int last;
    bool x_varies_fastest;
} plain_smoothing;

/* Starts warm if it has run before. Returns whether the knots were enough. */
bool smooth_plainly(plain_smoothing *o, double s);

#endif
