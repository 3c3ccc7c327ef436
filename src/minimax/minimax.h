/* The polynomial whose largest error on given points is least. */
#ifndef CHEBPORT_MINIMAX_MINIMAX_H
#define CHEBPORT_MINIMAX_MINIMAX_H

#include "base/backend.h"

#include <stddef.h>

enum { MOST_MINIMAX_TERMS = 100 };

/* For increasing x, and more points than terms. Sets the coefficients a of the powers of x, and
 * returns their largest error. That is negated if rounding kept it from being the least. */
typedef double minimax_kernel(size_t points, const double *x, const double *y, size_t terms,
                              double *a);
DECLARE_KERNEL(minimax);

#endif
