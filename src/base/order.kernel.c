/* Makes the tests of in_order.h into kernels, and adds the test that the numbers are finite. */
#include "base/order.h"

#include "base/in_order.h"

/* Numbers in order lie between the first and the last, so only those two need be finite. */
static inline bool ends_are_finite(const double *x, size_t count) {
    return is_finite(x[0]) && is_finite(x[count - 1]);
}

bool KERNEL(increases)(const double *x, size_t count) {
    return ends_are_finite(x, count) && in_order(x, count, true);
}

bool KERNEL(never_decreases)(const double *x, size_t count) {
    return ends_are_finite(x, count) && in_order(x, count, false);
}
