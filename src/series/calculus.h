/* The derivative and the integral of a Chebyshev series of at least one term, whose coefficient k
 * is a[k a_stride]. The result may overlap a, provided that storing its coefficient i leaves intact
 * those of a below i, or for the integral those below i - 1. */
#ifndef CHEBPORT_SERIES_CALCULUS_H
#define CHEBPORT_SERIES_CALCULUS_H

#include "base/backend.h"
#include "base/interval.h"

/* Stores the `terms` coefficients of the derivative, the last of them 0, and the value of the
 * series a at t = -1. Both width/4 and 4/width must be normal numbers. */
typedef void differentiate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                                  double *d, size_t d_stride, double *at_min);
DECLARE_KERNEL(differentiate);

/* Stores the terms + 1 coefficients of the integral whose value at t = -1 is at_min. The width is
 * limited in the same way. */
typedef void integrate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                              double at_min, double *b, size_t b_stride);
DECLARE_KERNEL(integrate);

/* The same two for an interval that is valid but not ordinary (see base/interval.h). */
INTERNAL COLD void chebport_differentiate_scaled(const double *a, size_t a_stride, size_t terms,
                                                 interval range, double *d, size_t d_stride,
                                                 double *at_min);
INTERNAL COLD void chebport_integrate_scaled(const double *a, size_t a_stride, size_t terms,
                                             interval range, double at_min, double *b,
                                             size_t b_stride);

/* The derivative on any valid interval. */
static inline void differentiate_on(const double *a, size_t a_stride, size_t terms, interval range,
                                    double *d, size_t d_stride, double *at_min) {
    if (interval_is_ordinary(range))
        BEST_KERNEL(differentiate)(a, a_stride, terms, interval_width(range), d, d_stride, at_min);
    else
        chebport_differentiate_scaled(a, a_stride, terms, range, d, d_stride, at_min);
}

/* The integral on any valid interval. */
static inline void integrate_on(const double *a, size_t a_stride, size_t terms, interval range,
                                double at_min, double *b, size_t b_stride) {
    if (interval_is_ordinary(range))
        BEST_KERNEL(integrate)(a, a_stride, terms, interval_width(range), at_min, b, b_stride);
    else
        chebport_integrate_scaled(a, a_stride, terms, range, at_min, b, b_stride);
}

#endif
