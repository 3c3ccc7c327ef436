/* The methods of fit_table. Each prints its fit, and tabulates it on a grid of so many points. */
#ifndef EXAMPLES_FITS_H
#define EXAMPLES_FITS_H

#include "common/curves.h"

#define GRID_HEADING "x, fit, derivative, integral from the first x"

/* In order of x. Without weights in the table, each is 1. */
typedef struct {
    chebport_int m, distinct;
    bool has_weights;
    double *x, *y, *w;
} points;

/* These try every degree up to `top`. A degree of -1 is to be chosen. */
void print_least_squares(const points *data, long top, long degree, long grid);
void print_minimax(const points *data, long top, long degree, long grid);

/* A noise of -1 is not given. Merges repeated x, and returns false after a warning. */
bool print_smoothing_spline(points *data, double noise, long grid);

#endif
