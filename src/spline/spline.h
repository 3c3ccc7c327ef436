/* Cubic splines in B-spline form. */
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

static inline interval knot_range(knot_set k) { return (interval){k.t[3], k.t[k.count - 4]}; }

static inline interval spline_range(b_spline s) { return knot_range((knot_set){s.knots, s.t}); }

static inline double knot_headroom(const double *t, size_t knots) {
    return headroom(t[1], t[knots - 2]);
}

/* The piece from t[i] to t[i+1] that holds x. At an end, the side is the one that has a piece. */
static inline size_t piece_of(const double *t, size_t knots, double x, bool from_left) {
    if (from_left ? x > t[3] : x >= t[knots - 4])
        return piece_at(t, 3, knots - 7, x, true);
    return piece_at(t, 3, knots - 7, x, false);
}

/* The same from the right, if a guess finds it. Interpolation makes the end pieces twice as long,
 * so only the inner knots set the proportion. */
static inline bool guess_spline_piece(const double *t, size_t knots, double x, size_t *piece) {
    if (knots < 10 || !interval_is_ordinary((interval){t[4], t[knots - 5]}))
        return false;
    const double position = even_position(t + 4, knots - 9, x);
    if (!(position > -3 && position < as_double(knots - 6)))
        return false;
    *piece = guessed_piece(t, (size_t)((int64_t)position + 4), x);
    return *piece - 3 < knots - 7 && piece_holds(t, *piece, x);
}

/* These two take x in the valid range, and stay inside the arrays whatever the other knots hold.
 * At a knot they give limits from the right, unless asked; at an end, from inside. */
typedef void spline_value_kernel(size_t knots, const double *t, const double *c, double x,
                                 double *value);
DECLARE_KERNEL(spline_value);
typedef void spline_derivatives_kernel(size_t knots, const double *t, const double *c, double x,
                                       bool from_left, double derivatives[4]);
DECLARE_KERNEL(spline_derivatives);

/* A derivative from 0 to 3 at each x, as those give it; y may be x. A place outside the range gives
 * NaN and a result of false. */
typedef bool spline_values_kernel(b_spline s, size_t derivative, size_t count, const double *x,
                                  double *y);
DECLARE_KERNEL(spline_values);

/* y less the value at x, in double-double. */
typedef double precise_residual_kernel(b_spline s, double x, double y);
DECLARE_KERNEL(precise_residual);

/* Between two places in the range. */
typedef double partial_spline_integral_kernel(b_spline s, double from, double to);
DECLARE_KERNEL(partial_spline_integral);

/* Over the range of a spline whose knots are in order, with four at each end. */
INTERNAL double chebport_whole_spline_integral(b_spline s);

static inline void set_outer_knots(double *t, size_t knots, interval range) {
    fill(t, 4, range.min);
    fill(t + knots - 4, 4, range.max);
}

/* The points + 4 knots of the not-a-knot spline. */
static inline void set_interpolation_knots(size_t points, const double *x, double *t) {
    set_outer_knots(t, points + 4, (interval){x[0], x[points - 1]});
    memcpy(t + 4, x + 2, (points - 4) * sizeof *t);
}

/* A spline_row of interpolant.h for each point. */
static inline extent spline_interpolation_scratch(extent points, size_t lanes) {
    return extent_product(3 + 2 * lanes, points);
}

/* Its coefficients on at least four increasing points, with the scratch of one lane. Ordinates and
 * coefficients are `stride` apart, and c may be y. No finite ordinate is far above 2^y_exponent. */
typedef void interpolate_spline_kernel(size_t points, const double *x, const double *y,
                                       size_t stride, int y_exponent, double *c, double *scratch);
DECLARE_KERNEL(interpolate_spline);

static inline void interpolate_curve(size_t points, const double *x, const double *y, double *t,
                                     double *c, double *scratch) {
    const int y_exponent = exponent_of(largest_finite_modulus(y, points));
    set_interpolation_knots(points, x, t);
    BEST_KERNEL(interpolate_spline)(points, x, y, 1, y_exponent, c, scratch);
}

#endif
