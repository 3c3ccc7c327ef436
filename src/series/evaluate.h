/* Values of a series of terms >= 1. */
#ifndef CHEBPORT_SERIES_EVALUATE_H
#define CHEBPORT_SERIES_EVALUATE_H

#include "base/backend.h"
#include "base/interval.h"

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

/* The short calls go straight to a kernel, and leave two rare cases to scaled.c: an interval that
 * must be scaled, and the call that chooses the back end. */
INTERNAL COLD void chebport_evaluate_scaled(const double *a, size_t stride, size_t terms,
                                            interval range, double x, double *value);
INTERNAL COLD void chebport_first_normalised(const double *a, size_t terms, double t,
                                             double *value);

/* At x in a valid interval. */
static inline void evaluate(const double *a, size_t stride, size_t terms, interval range, double x,
                            double *value) {
    const backend which = chosen_backend();
    if (which != BACKEND_UNCHOSEN && interval_is_ordinary(range))
        KERNEL_ON(which, evaluate)(a, stride, terms, range, x, value);
    else
        chebport_evaluate_scaled(a, stride, terms, range, x, value);
}

static inline void evaluate_normalised(const double *a, size_t terms, double t, double *value) {
    const backend which = chosen_backend();
    if (which != BACKEND_UNCHOSEN)
        KERNEL_ON(which, evaluate_normalised)(a, terms, t, value);
    else
        chebport_first_normalised(a, terms, t, value);
}

#endif
