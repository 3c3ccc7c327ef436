/* The product of two Chebyshev series. */
#ifndef CHEBPORT_SERIES_PRODUCT_H
#define CHEBPORT_SERIES_PRODUCT_H

#include "base/compiler.h"

#include <stddef.h>

/* Writes the a_terms + b_terms - 1 coefficients of a b, in an array apart from a and b. */
INTERNAL void chebport_multiply_series(const double *a, size_t a_stride, size_t a_terms,
                                       const double *b, size_t b_terms, double *product);

#endif
