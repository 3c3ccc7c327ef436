/* The values of a Chebyshev series of at least one term, whose coefficient k is a[k stride].
 * base/interval.h says which intervals are valid, and which of those are ordinary. */
#ifndef CHEBPORT_SERIES_EVALUATE_H
#define CHEBPORT_SERIES_EVALUATE_H

#include "base/backend.h"
#include "base/interval.h"

/* Stores the value at a point x of an ordinary interval. */
typedef void evaluate_kernel(const double *a, size_t stride, size_t terms, interval range, double x,
                             double *value);
DECLARE_KERNEL(evaluate);

/* Stores the value at a point t of [-1, 1]. */
typedef void evaluate_normalised_kernel(const double *a, size_t terms, double t, double *value);
DECLARE_KERNEL(evaluate_normalised);

/* Stores the value at each x in y, which may be x itself. The interval must be valid. A point
 * outside it gets NaN, and makes the result false. */
typedef bool evaluate_many_kernel(const double *a, size_t terms, interval range, size_t points,
                                  const double *x, double *y);
DECLARE_KERNEL(evaluate_many);

/* `evaluate` for an interval that is not ordinary. */
INTERNAL COLD void chebport_evaluate_scaled(const double *a, size_t stride, size_t terms,
                                            interval range, double x, double *value);

/* Stores the value at a point x of any valid interval. */
static inline void evaluate(const double *a, size_t stride, size_t terms, interval range, double x,
                            double *value) {
    if (interval_is_ordinary(range))
        BEST_KERNEL(evaluate)(a, stride, terms, range, x, value);
    else
        chebport_evaluate_scaled(a, stride, terms, range, x, value);
}

#endif
