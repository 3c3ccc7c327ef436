/* The sum of the squared weighted residuals of a fitted curve or surface.
 *
 * It is first found in double, with a bound on the effect of rounding. That effect is large if the
 * residuals are tiny beside the coefficients. A caller who needs more digits then has the residuals
 * found again in double-double, which takes several times as long. */
#ifndef CHEBPORT_SPLINE_SQUARES_H
#define CHEBPORT_SPLINE_SQUARES_H

#include "spline/spline.h"

typedef struct fitted_spline fitted_spline;

/* Sets `out` to the spline's values on `count` lines of data from line `first` on, or, if
 * `precisely`, to the residuals there, found in double-double. */
typedef void line_evaluator(const fitted_spline *fit, size_t first, size_t count, bool precisely,
                            double *out);

/* A spline and its data. The ordinates f form `lines` lines of `length` each. On a curve and among
 * scattered points, each point is a line of its own. */
struct fitted_spline {
    line_evaluator *evaluate;
    knot_set in_x, in_y; /* a curve has no knots in y */
    const double *c;
    size_t lines, length;
    const double *x, *y, *f;
    const double *w; /* a weight for each point; NULL on a grid */
    double largest_w;
    int exponent;    /* weighted residuals are first divided by 2^exponent; 0 on a grid */
    double *by_line; /* receives the sum over each line, unless it is NULL; a grid has it */
    /* Only a grid has these: the sums across the lines, and room for the values on some lines. */
    double *by_column, *buffer;
    size_t buffer_lines;
};

/* The evaluator of a curve. Those of surfaces are in bicubic/squares.h. */
INTERNAL line_evaluator chebport_evaluate_on_curve;

/* A sum of squares, and a bound on the rounding error of its square root. */
typedef struct {
    double sum, root_error;
} sum_of_squares;

/* The relative accuracy of a sum's root that callers of the library are given: ten digits. */
#define REPORTED_ACCURACY 0x1p-33

/* Returns the sum in double, with the values that the library's evaluators give. */
INTERNAL sum_of_squares chebport_sum_squares(const fitted_spline *fit);

/* Returns `found` if its root has this relative accuracy, and otherwise the precise sum. */
INTERNAL sum_of_squares chebport_refine_squares(const fitted_spline *fit, sum_of_squares found,
                                                double accuracy);

#endif
