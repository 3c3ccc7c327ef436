/* Checks that several routines share. Each returns true, or fails the call with the given fault.
 * Those that run in short calls are inline. They leave the message to a chebport_refuse_ function,
 * which is kept out of line so that a valid call does not pay for it. */
#ifndef CHEBPORT_API_RULES_CHECKS_H
#define CHEBPORT_API_RULES_CHECKS_H

#include "api/rules/call.h"
#include "base/extent.h"
#include "base/interval.h"
#include "base/order.h"

#define LARGEST_INTEGER (UINT64_MAX >> (65 - 8 * sizeof(chebport_int)))

INTERNAL COLD void chebport_refuse_integer(nag_call call, fault what, const char *name,
                                           chebport_int value, int least);
INTERNAL COLD void chebport_refuse_interval(nag_call call, fault what, const char *variable,
                                            interval range);
INTERNAL COLD void chebport_refuse_value(nag_call call, fault what, const char *name, double value,
                                         interval range);

/* Reports that the knots t leave a spline no range. */
INTERNAL COLD void chebport_refuse_range(nag_call call, fault what, const char *name,
                                         const double *t, size_t knots);

static inline bool check_at_least(nag_call call, fault what, const char *name, chebport_int value,
                                  int least) {
    return value >= least || (chebport_refuse_integer(call, what, name, value, least), false);
}

/* These two compare a declared length with the size that a formula gives. The message quotes the
 * formula. */
static inline bool check_size(nag_call call, fault what, const char *name, chebport_int value,
                              const char *formula, extent least) {
    return (value >= 0 && (extent)value >= least) ||
           FAIL(call, what, "On entry, %s = %lld; it must be at least %s = %llu%s.", name,
                WHOLE(value), formula, (unsigned long long)least,
                least == TOO_LARGE ? " or more" : "");
}

static inline bool check_exactly(nag_call call, fault what, const char *name, chebport_int value,
                                 const char *formula, extent wanted) {
    return (value >= 0 && (extent)value == wanted) ||
           FAIL(call, what, "On entry, %s = %lld; it must equal %s = %llu%s.", name, WHOLE(value),
                formula, (unsigned long long)wanted, wanted == TOO_LARGE ? " or more" : "");
}

/* Requires an enum, which only a by-value call has, to be one of its two values. */
static inline bool check_either(nag_call call, const char *name, int value, int first, int second,
                                const char *choices) {
    return value == first || value == second ||
           FAIL(call, FAULT(0, NE_BAD_PARAM), "On entry, %s = %d; it must be %s.", name, value,
                choices);
}

/* Requires finite ends with min < max. The variable is "x" or "y", and the ends are named after it.
 * The first test settles nearly every interval, and the compiler shares it with the method, which
 * makes the same test. */
static inline bool check_interval(nag_call call, int ifail, const char *variable, interval range) {
    return interval_is_ordinary(range) || interval_is_valid(range) ||
           (chebport_refuse_interval(call, FAULT(ifail, NE_REAL_2), variable, range), false);
}

static inline bool check_value_inside(nag_call call, fault what, const char *name, double value,
                                      interval range) {
    return interval_contains(range, value) ||
           (chebport_refuse_value(call, what, name, value, range), false);
}

/* The elements first <= i < end of an argument. */
typedef struct {
    const char *name;
    const double *x;
    size_t first, end;
} elements;

static inline elements all_of(const char *name, const double *x, size_t count) {
    return (elements){name, x, 0, count};
}

/* These require every element to lie in the range, to be finite, or to be positive and finite. */
INTERNAL bool chebport_check_inside(nag_call call, fault what, elements of, interval range);
INTERNAL bool chebport_check_finite(nag_call call, fault what, elements of);
INTERNAL bool chebport_check_positive(nag_call call, fault what, elements of);

/* Reports the first element that is not finite, or else the first pair that is out of order. */
INTERNAL COLD void chebport_refuse_order(nag_call call, fault what, const elements *of,
                                         bool strictly);

/* These two also require the elements to be finite. Only the first accepts an empty list. */
static inline bool check_not_decreasing(nag_call call, fault what, elements of) {
    return of.first == of.end || BEST_KERNEL(never_decreases)(of.x + of.first, of.end - of.first) ||
           (chebport_refuse_order(call, what, &(elements){of.name, of.x, of.first, of.end}, false),
            false);
}

static inline bool check_increasing(nag_call call, fault what, elements of) {
    return BEST_KERNEL(increases)(of.x + of.first, of.end - of.first) ||
           (chebport_refuse_order(call, what, &(elements){of.name, of.x, of.first, of.end}, true),
            false);
}

#endif
