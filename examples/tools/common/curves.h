/* Printing curves, and the calculus that it takes. */
#ifndef EXAMPLES_CURVES_H
#define EXAMPLES_CURVES_H

#include "program.h"

typedef struct {
    double xmin, xmax;
    chebport_int terms;
    double *a;
} series;

/* These two allocate the coefficients of their result. The integral is 0 at xmin. */
series derivative_of(series p);
series integral_of(series p);
double value_at(series p, double x);

void print_series(series p);
void print_knots(const Nag_Spline *s);
void free_spline(Nag_Spline *s);

/* Point i of evenly spaced points, the ends included. */
double grid_point(double xmin, double xmax, long i, long points);

void print_row(double x, const double *values, size_t count);

/* Prints x and the values of three series on such a grid. */
void print_grid(const char *heading, const series columns[3], long points);

/* Errors as large as the data can move a curve of this size by `change`. Prints their growth as a
 * comment. Returns false, after a warning that ends with the advice, if rounding of the data alone
 * can spoil the curve's first six digits. */
bool report_growth(const char *curve, double change, double size, const char *advice);

/* The exit status, which is a failure also if a number printed was not finite or could not be
 * written. */
int end_program(bool is_sound);

#endif
