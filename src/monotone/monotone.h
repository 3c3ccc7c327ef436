/* Piecewise cubic Hermite curves. Between each two points the curve is the cubic with the given
 * values f and slopes d at both. */
#ifndef CHEBPORT_MONOTONE_MONOTONE_H
#define CHEBPORT_MONOTONE_MONOTONE_H

#include "base/backend.h"
#include "base/interval.h"

/* At least two finite, increasing points x. Beyond them the end cubics continue. */
typedef struct {
    size_t points;
    const double *x, *f, *d;
} monotone_curve;

static inline interval monotone_range(const monotone_curve *curve) {
    return (interval){curve->x[0], curve->x[curve->points - 1]};
}

/* Finds slopes d that make the curve monotone wherever the data are. */
typedef void monotone_slopes_kernel(size_t points, const double *x, const double *f, double *d);
DECLARE_KERNEL(monotone_slopes);

/* Finds the values, and the slopes unless that array is NULL, at `count` places. `values` may be
 * the array `at`. Returns the index of the first place outside the range of x, and copies that
 * place to *outside. Returns count if there is none. */
typedef size_t monotone_values_kernel(const monotone_curve *curve, size_t count, const double *at,
                                      double *values, double *slopes, double *outside);
DECLARE_KERNEL(monotone_values);

/* The same bits at one place, without the cost of setting up a block. It needs points >= 2, and
 * checks x itself. It returns false, leaving *value alone, if x does not increase, if `at` is
 * outside [x[0], x[points - 1]), or if the result needs scaling or a safeguard. The caller then
 * uses monotone_values. */
typedef bool monotone_value_kernel(size_t points, const double *x, const double *f, const double *d,
                                   double at, double *value, double *slope);
DECLARE_KERNEL(monotone_value);

/* The integral from `from` to `to`, in either order. It is NaN if a limit is not finite. */
typedef double monotone_integral_kernel(const monotone_curve *curve, double from, double to);
DECLARE_KERNEL(monotone_integral);

#endif
