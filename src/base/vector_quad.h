/* The type quad holds four doubles on every back end, whatever the width of vec. It serves methods
 * that take four neighbouring terms of one series at a time. The last definition of each operation
 * below, in ISO C99, says what it does.
 *
 * A kernel that keeps passing numbers between the two halves of a quad defines QUAD_IN_HALVES above
 * its includes. AVX then holds each half in a register of its own, which needs no shuffles. That
 * doubles the speed of the derivative on AMD's first Zen. */
#ifndef CHEBPORT_BASE_VECTOR_QUAD_H
#define CHEBPORT_BASE_VECTOR_QUAD_H

#include "base/vector.h"

#if defined(CHEBPORT_KERNEL_AVX2) || defined(CHEBPORT_KERNEL_AVX512)
#define QUAD_HAS_AVX
#endif

#if defined(QUAD_HAS_AVX) && !defined(QUAD_IN_HALVES)

#include <immintrin.h>

typedef __m256d quad;
typedef __m128d quad_half;

static inline quad quad_of(double x0, double x1, double x2, double x3) {
    return _mm256_setr_pd(x0, x1, x2, x3);
}
static inline double quad_element(quad q, size_t i) { return q[i]; }
static inline quad quad_add(quad a, quad b) { return a + b; }
static inline quad quad_subtract(quad a, quad b) { return a - b; }
static inline quad quad_multiply(quad a, quad b) { return a * b; }
static inline quad quad_divide(quad a, quad b) { return a / b; }
static inline quad quad_mul_add(quad a, quad b, quad c) { return _mm256_fmadd_pd(a, b, c); }
static inline quad_half quad_low(quad q) { return _mm256_castpd256_pd128(q); }
static inline quad_half quad_high(quad q) { return _mm256_extractf128_pd(q, 1); }
static inline quad_half half_add(quad_half a, quad_half b) { return a + b; }
static inline quad quad_join(quad_half low, quad_half high) {
    return _mm256_insertf128_pd(_mm256_castpd128_pd256(low), high, 1);
}
static inline quad quad_load_adjacent(const double *p) { return _mm256_loadu_pd(p); }
static inline void quad_store_adjacent(double *p, quad q) { _mm256_storeu_pd(p, q); }

#elif defined(QUAD_HAS_AVX) || defined(CHEBPORT_KERNEL_NEON) ||                                    \
    (defined(__GNUC__) && defined(__SSE2__) && !defined(FP_FAST_FMA) && !defined(__FMA__) &&       \
     !defined(__FMA4__))

/* Two vectors of two lanes. The portable back end takes this form on x86, so long as mul_add is not
 * fused, because GCC, left to pair the scalars itself, makes code that is up to twice as slow. */
#ifdef CHEBPORT_KERNEL_NEON
#include <arm_neon.h>
typedef float64x2_t quad_half;
static inline quad_half half_load(const double *p) { return vld1q_f64(p); }
static inline void half_store(double *p, quad_half h) { vst1q_f64(p, h); }
static inline quad_half half_mul_add(quad_half a, quad_half b, quad_half c) {
    return vfmaq_f64(c, a, b);
}
#else
#include <emmintrin.h>
typedef __m128d quad_half;
static inline quad_half half_load(const double *p) { return _mm_loadu_pd(p); }
static inline void half_store(double *p, quad_half h) { _mm_storeu_pd(p, h); }
#ifdef QUAD_HAS_AVX
#include <immintrin.h>
static inline quad_half half_mul_add(quad_half a, quad_half b, quad_half c) {
    return _mm_fmadd_pd(a, b, c);
}
#else
static inline quad_half half_mul_add(quad_half a, quad_half b, quad_half c) { return a * b + c; }
#endif
#endif

typedef struct {
    quad_half low, high;
} quad;

static inline quad quad_of(double x0, double x1, double x2, double x3) {
    return (quad){{x0, x1}, {x2, x3}};
}
static inline double quad_element(quad q, size_t i) { return i < 2 ? q.low[i] : q.high[i - 2]; }
static inline quad quad_add(quad a, quad b) { return (quad){a.low + b.low, a.high + b.high}; }
static inline quad quad_subtract(quad a, quad b) { return (quad){a.low - b.low, a.high - b.high}; }
static inline quad quad_multiply(quad a, quad b) { return (quad){a.low * b.low, a.high * b.high}; }
static inline quad quad_divide(quad a, quad b) { return (quad){a.low / b.low, a.high / b.high}; }
static inline quad quad_mul_add(quad a, quad b, quad c) {
    return (quad){half_mul_add(a.low, b.low, c.low), half_mul_add(a.high, b.high, c.high)};
}
static inline quad_half quad_low(quad q) { return q.low; }
static inline quad_half quad_high(quad q) { return q.high; }
static inline quad_half half_add(quad_half a, quad_half b) { return a + b; }
static inline quad quad_join(quad_half low, quad_half high) { return (quad){low, high}; }
static inline quad quad_load_adjacent(const double *p) {
    return (quad){half_load(p), half_load(p + 2)};
}
static inline void quad_store_adjacent(double *p, quad q) {
    half_store(p, q.low);
    half_store(p + 2, q.high);
}

#else

typedef struct {
    double x0, x1, x2, x3;
} quad;

typedef struct {
    double x0, x1;
} quad_half;

static inline quad quad_of(double x0, double x1, double x2, double x3) {
    return (quad){x0, x1, x2, x3};
}
static inline double quad_element(quad q, size_t i) {
    return i == 0 ? q.x0 : i == 1 ? q.x1 : i == 2 ? q.x2 : q.x3;
}
static inline quad quad_add(quad a, quad b) {
    return (quad){a.x0 + b.x0, a.x1 + b.x1, a.x2 + b.x2, a.x3 + b.x3};
}
static inline quad quad_subtract(quad a, quad b) {
    return (quad){a.x0 - b.x0, a.x1 - b.x1, a.x2 - b.x2, a.x3 - b.x3};
}
static inline quad quad_multiply(quad a, quad b) {
    return (quad){a.x0 * b.x0, a.x1 * b.x1, a.x2 * b.x2, a.x3 * b.x3};
}
static inline quad quad_divide(quad a, quad b) {
    return (quad){a.x0 / b.x0, a.x1 / b.x1, a.x2 / b.x2, a.x3 / b.x3};
}
static inline quad quad_mul_add(quad a, quad b, quad c) {
    return (quad){mul_add(a.x0, b.x0, c.x0), mul_add(a.x1, b.x1, c.x1), mul_add(a.x2, b.x2, c.x2),
                  mul_add(a.x3, b.x3, c.x3)};
}

static inline quad_half quad_low(quad q) { return (quad_half){q.x0, q.x1}; }
static inline quad_half quad_high(quad q) { return (quad_half){q.x2, q.x3}; }
static inline quad_half half_add(quad_half a, quad_half b) {
    return (quad_half){a.x0 + b.x0, a.x1 + b.x1};
}
static inline quad quad_join(quad_half low, quad_half high) {
    return (quad){low.x0, low.x1, high.x0, high.x1};
}

static inline quad quad_load_adjacent(const double *p) { return (quad){p[0], p[1], p[2], p[3]}; }
static inline void quad_store_adjacent(double *p, quad q) {
    p[0] = q.x0;
    p[1] = q.x1;
    p[2] = q.x2;
    p[3] = q.x3;
}

#endif

static inline quad quad_set(double x) { return quad_of(x, x, x, x); }

/* first, first + 1, first + 2, first + 3. */
static inline quad quad_count_from(size_t first) {
    return quad_add(quad_set(as_double(first)), quad_of(0, 1, 2, 3));
}

/* q0 - q1 + q2 - q3. */
static inline double quad_alternating_sum(quad q) {
    return (quad_element(q, 0) - quad_element(q, 1)) + (quad_element(q, 2) - quad_element(q, 3));
}

/* p[0], p[stride], ... Only the first count <= 4 are read, and the rest are 0. */
static inline quad quad_load(const double *p, size_t stride, size_t count) {
    if (count == 4 && stride == 1)
        return quad_load_adjacent(p);
    return quad_of(count > 0 ? p[0] : 0, count > 1 ? p[stride] : 0, count > 2 ? p[2 * stride] : 0,
                   count > 3 ? p[3 * stride] : 0);
}

/* Stores the first count elements of q, where 1 <= count <= 4, in p[0], p[stride], ... */
static inline void quad_store(double *p, size_t stride, size_t count, quad q) {
    if (count == 4 && stride == 1) {
        quad_store_adjacent(p, q);
        return;
    }
    p[0] = quad_element(q, 0);
    if (count > 1)
        p[stride] = quad_element(q, 1);
    if (count > 2)
        p[2 * stride] = quad_element(q, 2);
    if (count > 3)
        p[3 * stride] = quad_element(q, 3);
}

#endif
