/* The polynomial whose largest error on given points is least. */
#ifndef CHEBPORT_MINIMAX_MINIMAX_H
#define CHEBPORT_MINIMAX_MINIMAX_H

#include "base/backend.h"

#include <stddef.h>

enum { MOST_MINIMAX_TERMS = 100 };

/* Finds the a that minimise the largest |a[0] + a[1] x[i] + ... - y[i]|, for increasing x and more
 * points than terms. The highest are 0 if fewer terms serve better in double.
 *
 * Returns the largest error of exactly those a, negated if rounding kept it from being the least
 * possible. Horner's rule in double finds at most twice as much at the points. If a y is not
 * finite, every result is NaN. */
typedef double minimax_kernel(size_t points, const double *x, const double *y, size_t terms,
                              double *a);
DECLARE_KERNEL(minimax);

#endif
