/* Piecewise cubics with given values and slopes at their points. */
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

/* Slopes d that keep the curve monotone wherever the data are. */
typedef void monotone_slopes_kernel(size_t points, const double *x, const double *f, double *d);
DECLARE_KERNEL(monotone_slopes);

/* Values, and slopes unless that array is NULL, at `count` places; values may be at. Returns the
 * position of the first place outside the range, which goes to *outside, or count if there is none.
 */
typedef size_t monotone_values_kernel(const monotone_curve *curve, size_t count, const double *at,
                                      double *values, double *slopes, double *outside);
DECLARE_KERNEL(monotone_values);

/* The same at one place, without the set-up for a block, for at least two points that it checks
 * itself. Returns false, without the value, unless the points increase and the case is usual. */
typedef bool monotone_value_kernel(size_t points, const double *x, const double *f, const double *d,
                                   double at, double *value, double *slope);
DECLARE_KERNEL(monotone_value);

typedef double monotone_integral_kernel(const monotone_curve *curve, double from, double to);
DECLARE_KERNEL(monotone_integral);

#endif
