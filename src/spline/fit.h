/* Least-squares splines on given knots. */
#ifndef CHEBPORT_SPLINE_FIT_H
#define CHEBPORT_SPLINE_FIT_H

#include "banded/band.h"
#include "banded/weights.h"
#include "spline/spline.h"

/* Points x that do not decrease. Ordinate i of line k is y[i point_stride + k line_stride]. Only a
 * single line may have weights or repeated points; without weights, w is NULL. */
typedef struct {
    size_t points, lines, point_stride, line_stride;
    const double *x, *y, *w;
    fit_units units;
} line_data;

/* Fills a triangle that has a row for each B-spline on the knots t, and a side for each line.
 *
 * If the stiffness is not 0, the triangle has width 5, and takes a row of jumps.h times the
 * stiffness for each inner knot. A probe gets ordinates of alternating sign and modulus up to 1. */
typedef void fold_lines_kernel(const line_data *data, const double *t, double stiffness,
                               band *triangle);
DECLARE_KERNEL(fold_lines);

/* Points that do not decrease, with positive weights, and knots t of which only the inner ones are
 * set. Those do not decrease, and lie strictly between the first point and the last. */
typedef struct {
    size_t points, knots;
    const double *x, *y, *w;
    double *t;
} spline_fit;

/* The first B-spline that cannot have a point of its own at which it is not 0, or knots - 4 if each
 * can. Only then is the fit unique. */
INTERNAL size_t chebport_first_starved_b_spline(const spline_fit *fit);

/* Four doubles of triangle, and one of probe, for each B-spline. */
typedef struct {
    double *triangle, *probe;
} spline_fit_scratch;

/* Sets the end knots, the coefficients and the sum of squared weighted residuals. Returns a
 * B-spline whose coefficient the rounding of the ordinates can move by more than the largest of
 * them, or knots - 4 if it finds none. */
INTERNAL size_t chebport_fit_spline(const spline_fit *fit, double *c, double *squares,
                                    spline_fit_scratch scratch);

#endif
