/* The values of a Chebyshev series in double-double. */
#ifndef CHEBPORT_SERIES_PRECISE_VALUES_H
#define CHEBPORT_SERIES_PRECISE_VALUES_H

#include "base/double_double.h"

/* Stores the values of the series a at the points whose 2t is given. They are not renormalised. The
 * arrays of points and of values must have room for a whole number of vectors. */
typedef void precise_values_kernel(dd_array a, size_t terms, dd_array two_t, size_t points,
                                   const dd_array *values);
DECLARE_KERNEL(precise_values);

#endif
