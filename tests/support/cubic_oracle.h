/* Reference answers for the piecewise cubics, from their definitions in 600-bit arithmetic. */
#ifndef TESTS_CUBIC_ORACLE_H
#define TESTS_CUBIC_ORACLE_H

#include "oracle.h"

/* A derivative of every B-spline at x, as a limit from one side. */
big *exact_b_splines(const double *knots, chebport_int count, double x, bool from_left,
                     int derivative);

exact_fit exact_spline_fit(const samples *data, const double *knots, chebport_int count);

big exact_spline_value(const double *knots, chebport_int count, const big *c, double x);

/* The sum of the squared weighted residuals of a spline. */
double exact_spline_squares(const samples *data, const double *knots, chebport_int count,
                            const double *c);

/* Fritsch and Butland's slope at point i of at least three. */
big exact_monotone_slope(const double *x, const double *f, chebport_int n, chebport_int i);

/* On the cubic from x[0] to x[1]: its integral from x[0] for derivative -1, its value for 0, and
 * its slope for 1. */
big exact_hermite(const double *x, const double *f, const double *d, double at, int derivative);

#endif
