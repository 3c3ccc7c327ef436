/* Cubic splines in B-spline form: s(x) is the sum of c[i] N(i)(x), where N(i) is the normalised
 * cubic B-spline on the knots t[i] to t[i+4]. Piece i runs from t[i] to t[i+1], and depends on
 * c[i-3] to c[i]. See C. de Boor, "A Practical Guide to Splines" (1978). */
#ifndef CHEBPORT_SPLINE_SPLINE_H
#define CHEBPORT_SPLINE_SPLINE_H

#include "base/backend.h"
#include "base/extent.h"
#include "base/interval.h"
#include "base/pieces.h"

/* `knots` >= 8 knots t, and the coefficients c of the knots - 4 normalised B-splines on them. */
typedef struct {
    size_t knots;
    const double *t, *c;
} b_spline;

typedef struct {
    size_t count;
    const double *t;
} knot_set;

/* The range of a spline: the interval on which its B-splines sum to 1. */
static inline interval knot_range(knot_set k) { return (interval){k.t[3], k.t[k.count - 4]}; }

static inline interval spline_range(b_spline s) { return knot_range((knot_set){s.knots, s.t}); }

/* The headroom() of the knots. The first and the last take no part in a value within the range. */
static inline double knot_headroom(const double *t, size_t knots) {
    return headroom(t[1], t[knots - 2]);
}

/* The piece that holds x. At a knot it is the one on the right, or on the left if `from_left`. At
 * an end of the range it is the one inside. */
static inline size_t piece_of(const double *t, size_t knots, double x, bool from_left) {
    if (from_left ? x > t[3] : x >= t[knots - 4])
        return piece_at(t, 3, knots - 7, x, true);
    return piece_at(t, 3, knots - 7, x, false);
}

/* The value at x, and the value with its three derivatives. x must be in the range, which must be
 * valid; whatever the other knots hold, no read leaves the arrays. At a knot the results are limits
 * from the side that piece_of chooses. */
typedef void spline_value_kernel(size_t knots, const double *t, const double *c, double x,
                                 double *value);
DECLARE_KERNEL(spline_value);
typedef void spline_derivatives_kernel(size_t knots, const double *t, const double *c, double x,
                                       bool from_left, double derivatives[4]);
DECLARE_KERNEL(spline_derivatives);

/* Sets y to a derivative of order 0 to 3 at each x, with the same bits as those two give from the
 * right. y may be x. A place outside the range gives NaN, and a result of false. */
typedef bool spline_values_kernel(b_spline s, size_t derivative, size_t count, const double *x,
                                  double *y);
DECLARE_KERNEL(spline_values);

/* y - s(x), found in double-double and then rounded. */
typedef double precise_residual_kernel(b_spline s, double x, double y);
DECLARE_KERNEL(precise_residual);

/* The integral between two places in the range, in either order. */
typedef double partial_spline_integral_kernel(b_spline s, double from, double to);
DECLARE_KERNEL(partial_spline_integral);

/* The integral over the range. The knots must be in order, with four equal ones at each end. */
INTERNAL double chebport_whole_spline_integral(b_spline s);

/* Sets the first four knots to range.min, and the last four to range.max. */
INTERNAL void chebport_set_outer_knots(double *t, size_t knots, interval range);

/* Sets the points + 4 knots of the not-a-knot interpolant: each end four times, and every other
 * point except the second and the last but one. */
INTERNAL void chebport_set_interpolation_knots(size_t points, const double *x, double *t);

/* The doubles needed to interpolate `lanes` sets of ordinates at once: a spline_row of
 * interpolant.kernel.c for each point. */
static inline extent spline_interpolation_scratch(extent points, size_t lanes) {
    return extent_product(3 + 2 * lanes, points);
}

/* Finds the coefficients c of the not-a-knot spline through at least four points with increasing x,
 * using the scratch of one lane. Ordinates and coefficients are `stride` apart, and c may be y. No
 * finite ordinate may be far above 2^y_exponent. */
typedef void interpolate_spline_kernel(size_t points, const double *x, const double *y,
                                       size_t stride, int y_exponent, double *c, double *scratch);
DECLARE_KERNEL(interpolate_spline);

/* Finds both the knots t and the coefficients c of that spline. */
INTERNAL void chebport_interpolate_curve(size_t points, const double *x, const double *y, double *t,
                                         double *c, double *scratch);

#endif
