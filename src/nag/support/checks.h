/* Argument checks that several routines share. Each returns true, or fails the call with the given
 * error number. Messages count elements from 1. */
#ifndef CHEBPORT_NAG_SUPPORT_CHECKS_H
#define CHEBPORT_NAG_SUPPORT_CHECKS_H

#include "nag/support/ifail.h"
#include "series/interval.h"

/* Sizes are unsigned and stick at their largest value, which no argument can reach. */
typedef uint64_t extent;

#define LARGEST_INTEGER (UINT64_MAX >> (65 - 8 * sizeof(chebport_int)))

static inline extent extent_sum(extent a, extent b) { return a + b < a ? UINT64_MAX : a + b; }

static inline extent extent_product(extent a, extent b) {
    return (a | b) >> 32 != 0 && b != 0 && a > UINT64_MAX / b ? UINT64_MAX : a * b;
}

/* a x + b */
static inline extent extent_linear(extent a, extent x, extent b) {
    return extent_sum(extent_product(a, x), b);
}

static inline extent extent_max(extent a, extent b) { return a > b ? a : b; }

static inline bool check_at_least(nag_call call, int number, const char *name, chebport_int value,
                                  int least) {
    return value >= least || FAIL(call, number, "On entry, %s = %lld; it must be at least %d.",
                                  name, WHOLE(value), least);
}

static inline bool check_size(nag_call call, int number, const char *name, chebport_int value,
                              const char *formula, extent least) {
    return (value >= 0 && (extent)value >= least) ||
           FAIL(call, number, "On entry, %s = %lld; it must be at least %s = %llu%s.", name,
                WHOLE(value), formula, (unsigned long long)least,
                least == UINT64_MAX ? " or more" : "");
}

/* Whether terms >= 1, stride >= 1, and an array holds that many elements so far apart. */
static inline bool holds_series(extent terms, chebport_int stride, chebport_int length) {
    if (sizeof stride == 4) /* terms < 1 wraps to more than any length, and nothing overflows */
        return stride >= 1 && (int64_t)(uint32_t)(terms - 1) * stride < length;
    return stride >= 1 && length >= 1 && extent_product(terms - 1, (extent)stride) < (extent)length;
}

INTERNAL COLD bool chebport_check_series(nag_call call, extent terms, const char *stride_name,
                                         chebport_int stride, const char *length_name,
                                         chebport_int length);

/* The variable is "x" or "y"; the ends are named after it. */
INTERNAL bool chebport_check_interval(nag_call call, int number, const char *variable,
                                      interval range);

INTERNAL bool chebport_check_value_inside(nag_call call, int number, const char *name, double value,
                                          interval range);

/* These take the elements first <= i < end of an array. */
INTERNAL bool chebport_check_inside(nag_call call, int number, const char *name, const double *x,
                                    size_t first, size_t end, interval range);
INTERNAL bool chebport_check_finite(nag_call call, int number, const char *name, const double *x,
                                    size_t first, size_t end);
INTERNAL bool chebport_check_not_decreasing(nag_call call, int number, const double *x,
                                            size_t first, size_t end);

#endif
