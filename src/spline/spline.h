/* Cubic splines in B-spline form. */
#ifndef CHEBPORT_SPLINE_SPLINE_H
#define CHEBPORT_SPLINE_SPLINE_H

#include "base/backend.h"
#include "base/extent.h"
#include "base/interval.h"

/* `knots` >= 8 knots t, and the coefficients c of the knots - 4 normalised B-splines on them. */
typedef struct {
    size_t knots;
    const double *t, *c;
} b_spline;

static inline interval spline_range(b_spline s) { return (interval){s.t[3], s.t[s.knots - 4]}; }

/* These two take x in the valid range, and stay inside the arrays whatever the other knots hold.
 * At a knot they give limits from the right, unless asked; at an end, from inside. */
typedef void spline_value_kernel(size_t knots, const double *t, const double *c, double x,
                                 double *value);
DECLARE_KERNEL(spline_value);
typedef void spline_derivatives_kernel(b_spline s, double x, bool from_left, double derivatives[4]);
DECLARE_KERNEL(spline_derivatives);

/* Over the range of a spline whose knots are in order, with four at each end. */
INTERNAL double chebport_spline_integral(b_spline s);

static inline extent spline_interpolation_scratch(extent points) {
    return extent_product(3, points);
}

/* Writes the points + 4 knots and the coefficients of the not-a-knot spline through at least four
 * increasing points. */
typedef void interpolate_spline_kernel(size_t points, const double *x, const double *y, double *t,
                                       double *c, double *scratch);
DECLARE_KERNEL(interpolate_spline);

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

static inline extent spline_fit_scratch(size_t knots) { return extent_product(4, knots - 4); }

/* Sets the end knots and the coefficients, and returns the sum of squared weighted residuals. */
INTERNAL double chebport_fit_spline(const spline_fit *fit, double *c, double *scratch);

#endif
