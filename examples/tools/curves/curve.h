/* The result of any method of either tool, in one of four forms. */
#ifndef TOOLS_CURVE_H
#define TOOLS_CURVE_H

#include "series.h"

typedef enum {
    CHEBYSHEV_SERIES, /* as in series.h */
    POWER_SERIES,     /* a[0] + a[1] t + ..., where t = (x - middle)/(half the width) */
    CUBIC_SPLINE,     /* the sum of a[i] times the B-spline on knot[i], ..., knot[i + 4] */
    HERMITE_CUBICS    /* the piecewise cubic with value a[i] and slope[i] at each knot[i] */
} curve_form;

typedef struct {
    curve_form form;
    double xmin, xmax;
    size_t terms, knots; /* the lengths of a and knot */
    double *a, *knot, *slope;
    char method[100]; /* in words, such as "least-squares polynomial of degree 3" */
} curve;

/* The rows that a curve is made from, in order of x. A weight multiplies a residual. */
typedef struct {
    size_t m, distinct; /* the numbers of rows and of different x */
    enum { UNWEIGHTED, WEIGHTS, STANDARD_DEVIATIONS } third_column;
    double *x, *y, *w; /* w is 1, the weight, or 1 over the standard deviation */
} points;

/* These take over the memory of their argument. */
curve curve_from_series(series p);
curve curve_from_spline(Nag_Spline s);

void free_curve(curve *c);
void free_points(points *data);

/* The two constants in the t of a power series. */
double middle_of(const curve *c);
double half_width_of(const curve *c);

/* The integral is from xmin. Hermite cubics offer only the first two, and a power series has no
 * second derivative. */
typedef enum { VALUE, DERIVATIVE, SECOND_DERIVATIVE, INTEGRAL } quantity;

/* Returns new memory with a quantity at each x, which must be in the curve's range. */
double *evaluate(const curve *c, quantity wanted, size_t count, const double *x);

/* Point i of so many evenly spaced points, the ends included. */
double grid_point(double xmin, double xmax, size_t i, size_t count);

/* Returns new memory with increasing x that are close enough to show every turn of the curve. */
double *sample_points(const curve *c, size_t *count);

#endif
