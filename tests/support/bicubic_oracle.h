/* Reference answers for bicubic splines, from their definition in 600-bit arithmetic. */
#ifndef TESTS_BICUBIC_ORACLE_H
#define TESTS_BICUBIC_ORACLE_H

#include "cubic_oracle.h"
#include "routines/bicubics.h"
#include "routines/panels.h"

/* A derivative of every product of B-splines at a place, and one spare element. */
big *exact_products(const bicubic_spline *s, double x, double y, int x_order, int y_order);

/* Also gives the sum of the moduli of its terms, unless `size` is NULL. */
big exact_bicubic(const bicubic_spline *s, double x, double y, int x_order, int y_order, big *size);

/* The sum of the squared weighted residuals. */
double exact_bicubic_squares(const bicubic_spline *s, const scattered_samples *p);

/* Minimises that plus ridge^2 times the sum of the squared coefficients. A ridge far below rounding
 * error gives the solution of least norm. */
exact_fit exact_bicubic_fit(const bicubic_spline *s, const scattered_samples *p, double ridge);

/* With weights of 1. */
scattered_samples points_of_grid(const grid_samples *g);

#endif
