/* Tests of order for code that is compiled only once. Each takes count >= 1 numbers. */
#ifndef CHEBPORT_BASE_ORDER_H
#define CHEBPORT_BASE_ORDER_H

#include "base/backend.h"

#include <stdbool.h>
#include <stddef.h>

/* Whether all are finite and x[i] < x[i+1] throughout. */
typedef bool increases_kernel(const double *x, size_t count);
DECLARE_KERNEL(increases);

/* Whether all are finite and x[i] <= x[i+1] throughout. */
typedef bool never_decreases_kernel(const double *x, size_t count);
DECLARE_KERNEL(never_decreases);

#endif
