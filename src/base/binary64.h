/* What the library assumes of double, and exact scaling by powers of two. */
#ifndef CHEBPORT_BASE_BINARY64_H
#define CHEBPORT_BASE_BINARY64_H

#include "base/compiler.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||     \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(_M_FP_FAST)
#error "Fast-math options break chebport's compensated sums and its tests for NaN."
#endif
#if DBL_MANT_DIG != 53 || (defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 2)
#error "chebport needs IEEE doubles without excess precision; on x86, use -msse2 -mfpmath=sse."
#endif

#define UNIT_ROUNDOFF 0x1p-53
#define QUIET_NAN ((double)NAN)

/* 2^e and 2^-e are both normal up to this e. */
enum { MAX_EXPONENT = 1022 };

static inline uint64_t bits_of(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

static inline double from_bits(uint64_t bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* Orders doubles by modulus, with infinity and then NaN last, and raises no exception. */
static inline uint64_t magnitude_bits(double x) { return bits_of(x) & (UINT64_MAX >> 1); }

static inline bool is_finite(double x) { return magnitude_bits(x) <= bits_of(DBL_MAX); }
static inline bool is_nan(double x) { return magnitude_bits(x) > bits_of(HUGE_VAL); }

/* y if it is finite, and otherwise NaN, for a double or a vec. It makes an infinite ordinate give
 * NaN results, like one that is NaN. */
#define NAN_UNLESS_FINITE(y) ((y) + 0.0 * (y))

/* Whichever of a and b has the larger modulus, with its sign. A NaN is the largest. */
static inline double larger_magnitude(double a, double b) {
    return magnitude_bits(a) > magnitude_bits(b) ? a : b;
}

/* max |x[i]|, or NaN if any element is NaN. */
static inline double largest_modulus(const double *x, size_t count) {
    uint64_t largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = magnitude_bits(x[i]) > largest ? magnitude_bits(x[i]) : largest;
    return from_bits(largest);
}

/* max |x[i]| over the finite elements, or 0 if there is none. */
static inline double largest_finite_modulus(const double *x, size_t count) {
    double largest = largest_modulus(x, count);
    if (is_finite(largest))
        return largest;
    largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = larger_magnitude(largest, is_finite(x[i]) ? x[i] : 0);
    return fabs(largest);
}

/* x, or 1 in place of 0. A division whose result is unused when x is 0 takes this as its divisor,
 * since a compiler may carry it out all the same, and so raise an exception. */
static inline double unless_zero(double x) {
    x = x != 0 ? x : 1;
    HIDE(x);
    return x;
}

static inline size_t min_size(size_t a, size_t b) { return a < b ? a : b; }

static inline double sum_of_moduli(const double *x, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += fabs(x[i]);
    return sum;
}

/* e, held within +-limit. */
static inline int clamp_exponent(int64_t e, int limit) {
    return e < -limit ? -limit : e > limit ? limit : (int)e;
}

/* floor(log2 |x|), held within +-MAX_EXPONENT. */
static inline int exponent_of(double x) {
    return clamp_exponent((int64_t)(magnitude_bits(x) >> 52) - 1023, MAX_EXPONENT);
}

/* 2^e for |e| <= MAX_EXPONENT. */
static inline double power_of_two(int e) { return from_bits((uint64_t)(e + 1023) << 52); }

/* x 2^e for any e. */
static inline double times_power_of_two(double x, int64_t e) {
    if (-MAX_EXPONENT <= e && e <= MAX_EXPONENT)
        return x * power_of_two((int)e);
    return ldexp(x, clamp_exponent(e, 3 * MAX_EXPONENT));
}

/* A count as a double. No count reaches 2^63, and x86 converts a signed integer in one instruction
 * but needs a branch for an unsigned one. */
static inline double as_double(size_t count) { return (double)(int64_t)count; }

static inline void fill(double *x, size_t count, double value) {
    for (size_t i = 0; i < count; i++)
        x[i] = value;
}

/* The position of the first infinity or NaN, or count if there is none. */
static inline size_t first_not_finite(const double *x, size_t count) {
    size_t i = 0;
    while (i < count && is_finite(x[i]))
        i++;
    return i;
}

#endif
