/* The derivative and integral of a series of terms >= 1 on an ordinary interval of a given width.
 * Both write from the top coefficient down, after reading whatever that store may overwrite. */
#ifndef CHEBPORT_SERIES_CALCULUS_H
#define CHEBPORT_SERIES_CALCULUS_H

#include "base/backend.h"

#include <stddef.h>

/* Writes `terms` coefficients, the last of them 0, and the value of the series a at t = -1. */
typedef void differentiate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                                  double *d, size_t d_stride, double *at_min);
DECLARE_KERNEL(differentiate);

/* Writes terms + 1 coefficients of the integral whose value at t = -1 is at_min. */
typedef void integrate_kernel(const double *a, size_t a_stride, size_t terms, double width,
                              double at_min, double *b, size_t b_stride);
DECLARE_KERNEL(integrate);

#endif
