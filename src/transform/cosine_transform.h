/* The discrete cosine transform (DCT-I). It gives the Chebyshev series a of degree n >= 1 that
 * takes the values f[r] at the extrema t = cos(r pi/n) of Tn:
 *
 *     a[j] = (2/n) sum of f[r] cos(j r pi/n) over r = 0..n,
 *
 * with the first and last terms of the sum halved, and a[n] halved once more. */
#ifndef CHEBPORT_TRANSFORM_COSINE_TRANSFORM_H
#define CHEBPORT_TRANSFORM_COSINE_TRANSFORM_H

#include "base/backend.h"

#include <stdbool.h>
#include <stddef.h>

/* Writes the n + 1 extrema, from 1 down to -1. */
typedef void extrema_kernel(size_t n, double *t);
DECLARE_KERNEL(extrema);

/* The transform for n < SHORT_TRANSFORM, from a table of cosines. It is about as accurate as an
 * FFT, and allocates nothing. */
enum { SHORT_TRANSFORM = 32 };
typedef void short_cosine_sum_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(short_cosine_sum);

/* The transform in O(n^2) time and no storage, with an error of about sqrt(n) 2^-53 max|f|. a and f
 * must not overlap. */
typedef void cosine_sum_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(cosine_sum);

/* The transform in O(n log n) time. Returns false, with a untouched, if it cannot allocate. */
typedef bool fast_cosine_transform_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(fast_cosine_transform);

/* The transform for any n. It cannot fail. */
INTERNAL void chebport_cosine_transform(size_t n, const double *f, double *a);

#endif
