/* Values of a series of terms >= 1. */
#ifndef CHEBPORT_SERIES_EVALUATE_H
#define CHEBPORT_SERIES_EVALUATE_H

#include "base/backend.h"
#include "series/interval.h"

/* At x in an ordinary interval. */
typedef void evaluate_kernel(const double *a, size_t stride, size_t terms, interval range, double x,
                             double *value);
DECLARE_KERNEL(evaluate);

/* At t itself. */
typedef void evaluate_normalised_kernel(const double *a, size_t terms, double t, double *value);
DECLARE_KERNEL(evaluate_normalised);

/* At each x; y may be x. Points outside the valid interval give NaN and a result of false. */
typedef bool evaluate_many_kernel(const double *a, size_t terms, interval range, size_t points,
                                  const double *x, double *y);
DECLARE_KERNEL(evaluate_many);

#endif
