/* The series a of degree n >= 1 through the values f[r] at the extrema t = cos(r pi/n) of Tn:
 *
 *     a[j] = (2/n) sum of f[r] cos(j r pi/n) over r = 0..n,
 *
 * with the first and last terms of the sum halved, and a[n] halved once more. */
#ifndef CHEBPORT_TRANSFORM_COSINE_TRANSFORM_H
#define CHEBPORT_TRANSFORM_COSINE_TRANSFORM_H

#include "base/backend.h"

#include <stdbool.h>
#include <stddef.h>

/* The n + 1 extrema, from 1 down to -1. */
typedef void extrema_kernel(size_t n, double *t);
DECLARE_KERNEL(extrema);

/* For n < SHORT_TRANSFORM, from a table of cosines; about as accurate as an FFT, and faster. */
enum { SHORT_TRANSFORM = 32 };
typedef void short_cosine_sum_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(short_cosine_sum);

/* In O(n^2) time and no storage, with an error of about sqrt(n) 2^-53 max|f|. a and f must not
 * overlap. */
typedef void cosine_sum_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(cosine_sum);

/* In O(n log n) time. Returns false, with a untouched, if it cannot allocate. */
typedef bool fast_cosine_transform_kernel(size_t n, const double *f, double *a);
DECLARE_KERNEL(fast_cosine_transform);

/* By whichever of them suits n and the memory at hand. */
static inline void cosine_transform(size_t n, const double *f, double *a) {
    if (n < SHORT_TRANSFORM)
        BEST_KERNEL(short_cosine_sum)(n, f, a);
    else if (!BEST_KERNEL(fast_cosine_transform)(n, f, a))
        BEST_KERNEL(cosine_sum)(n, f, a);
}

#endif
