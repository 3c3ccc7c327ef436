/* Whether at least one number is in order, and all are finite. */
#ifndef CHEBPORT_BASE_ORDER_H
#define CHEBPORT_BASE_ORDER_H

#include "base/backend.h"

#include <stdbool.h>
#include <stddef.h>

typedef bool increases_kernel(const double *x, size_t count);
DECLARE_KERNEL(increases);

typedef bool never_decreases_kernel(const double *x, size_t count);
DECLARE_KERNEL(never_decreases);

#endif
