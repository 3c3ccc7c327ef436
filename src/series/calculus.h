/* The derivative and integral of a series of terms >= 1 on an ordinary interval of a given width.
 * Both write from the top coefficient down, after reading whatever that store may overwrite. */
#ifndef CHEBPORT_SERIES_CALCULUS_H
#define CHEBPORT_SERIES_CALCULUS_H

#include "base/backend.h"
#include "base/interval.h"

/* Writes `terms` coefficients, the last of them 0, and the value of the series a at t = -1. */
typedef void differentiate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                                  double *d, size_t d_stride, double *at_min);
DECLARE_KERNEL(differentiate);

/* Writes terms + 1 coefficients of the integral whose value at t = -1 is at_min. */
typedef void integrate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                              double at_min, double *b, size_t b_stride);
DECLARE_KERNEL(integrate);

/* The same on any valid interval. As in evaluate.h, scaled.c has the rare cases. */
INTERNAL COLD void chebport_differentiate_scaled(const double *a, size_t a_stride, size_t terms,
                                                 interval range, double *d, size_t d_stride,
                                                 double *at_min);
INTERNAL COLD void chebport_integrate_scaled(const double *a, size_t a_stride, size_t terms,
                                             interval range, double at_min, double *b,
                                             size_t b_stride);

static inline void differentiate_on(const double *a, size_t a_stride, size_t terms, interval range,
                                    double *d, size_t d_stride, double *at_min) {
    const backend which = chosen_backend();
    const double width = interval_width(range);
    if (which != BACKEND_UNCHOSEN && interval_is_ordinary(range))
        KERNEL_ON(which, differentiate)(a, a_stride, terms, width, d, d_stride, at_min);
    else
        chebport_differentiate_scaled(a, a_stride, terms, range, d, d_stride, at_min);
}

static inline void integrate_on(const double *a, size_t a_stride, size_t terms, interval range,
                                double at_min, double *b, size_t b_stride) {
    const backend which = chosen_backend();
    if (which != BACKEND_UNCHOSEN && interval_is_ordinary(range))
        KERNEL_ON(which, integrate)(a, a_stride, terms, interval_width(range), at_min, b, b_stride);
    else
        chebport_integrate_scaled(a, a_stride, terms, range, at_min, b, b_stride);
}

#endif
