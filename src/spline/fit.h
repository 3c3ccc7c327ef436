/* Least-squares cubic splines on given knots. */
#ifndef CHEBPORT_SPLINE_FIT_H
#define CHEBPORT_SPLINE_FIT_H

#include "banded/band.h"
#include "banded/weights.h"
#include "spline/spline.h"

/* One or more lines of ordinates, all at the same points x, which do not decrease. Ordinate i of
 * line k is y[i point_stride + k line_stride]. Only a single line may have weights or repeated
 * points. Without weights, w is NULL. */
typedef struct {
    size_t points, lines, point_stride, line_stride;
    const double *x, *y, *w;
    fit_units units;
} line_data;

/* Finds the QR factorisation for fitting each line by a spline on the knots t. The triangle has a
 * row for each B-spline and a side for each line.
 *
 * If jump_weight is not 0, the jumps of jumps.h are also fitted to 0, with that weight, and the
 * triangle has width 5 in place of 4. A test vector gets ordinates of alternating sign and modulus
 * up to 1. */
typedef void factor_lines_kernel(const line_data *data, const double *t, double jump_weight,
                                 band *triangle);
DECLARE_KERNEL(factor_lines);

/* Points that do not decrease, with positive weights, and knots t of which only the inner ones are
 * set. Those do not decrease, and lie strictly between the first point and the last. */
typedef struct {
    size_t points, knots;
    const double *x, *y, *w;
    double *t;
} spline_fit;

/* The fit is unique just if each B-spline can be matched with a point of its own at which it is not
 * 0. Returns the first B-spline that cannot, or knots - 4 if all can. */
INTERNAL size_t chebport_first_unmatched_b_spline(const spline_fit *fit);

/* For each B-spline, the triangle has four doubles and the test vector has one. */
typedef struct {
    double *triangle, *test_vector;
} spline_fit_scratch;

/* Sets the end knots, the coefficients and the sum of squared weighted residuals. Returns knots -
 * 4, unless the fit is singular in double. It then returns a B-spline whose coefficient the
 * rounding of the ordinates can move by more than the largest ordinate. */
INTERNAL size_t chebport_fit_spline(const spline_fit *fit, double *c, double *squares,
                                    spline_fit_scratch scratch);

#endif
