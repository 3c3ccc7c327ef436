/* The type vec, of LANES doubles, over which kernels are written. It takes + - * / with another vec
 * or a double. vector_scalar.h defines each operation; the other back ends do the same by lanes.
 *
 * A kernel that works on one point at a time can narrow vec by defining VEC_MAX_LANES above its
 * includes, whose order then does not matter. With 1, vec is a double that keeps its back end's
 * fused multiply-add. With 4, AVX-512 uses the narrower registers, which are quicker for such work.
 */
#ifndef CHEBPORT_BASE_VECTOR_H
#define CHEBPORT_BASE_VECTOR_H

#include "base/backend.h"
#include "base/binary64.h"

/* Arithmetic over vec fuses products where the back end does. In a file that is compiled once, that
 * would depend on the platform instead. */
#if defined(CHEBPORT_SEVERAL_BACKENDS) && !defined(CHEBPORT_KERNEL_PORTABLE) &&                    \
    !defined(CHEBPORT_KERNEL_NEON) && !defined(CHEBPORT_KERNEL_AVX2) &&                            \
    !defined(CHEBPORT_KERNEL_AVX512)
#error "Only a file named *.kernel.c may use vec."
#endif

/* A search key is the bit pattern of |x| with a position in these low bits. One integer minimum
 * then finds both, ranks NaN last, and tells moduli apart to one part in 2^20. */
#define KEY_POSITION_BITS INT64_C(0xffffffff)
#define KEY_MAGNITUDE_BITS (INT64_MAX - KEY_POSITION_BITS)

/* The default also makes the compiler report a definition that comes too late to take effect. */
#ifndef VEC_MAX_LANES
#define VEC_MAX_LANES 8
#endif

#if VEC_MAX_LANES == 1
#include "base/vector_scalar.h"
#elif defined(CHEBPORT_KERNEL_AVX512) && VEC_MAX_LANES == 8
#include "base/vector_avx512.h"
#elif defined(CHEBPORT_KERNEL_AVX512) || defined(CHEBPORT_KERNEL_AVX2)
#include "base/vector_avx2.h"
#elif defined(CHEBPORT_KERNEL_NEON)
#include "base/vector_neon.h"
#else
#include "base/vector_scalar.h"
#endif

/* vec_mul_add for one number. */
static inline double mul_add(double a, double b, double c) {
#ifdef CHEBPORT_BASE_VECTOR_SCALAR_H
    return vec_mul_add(a, b, c);
#else
    return fma(a, b, c);
#endif
}

/* a, with 1 in the lanes of the mask. As with unless_zero, it is then safe to divide by. */
static inline vec vec_unless(vec_mask mask, vec a) {
    a = vec_select(mask, vec_set(1), a);
    HIDE(a);
    return a;
}

static inline vec_mask vec_is_zero(vec a) { return vec_within(a, vec_set(0), vec_set(0)); }
static inline vec_mask vec_is_finite(vec a) {
    return vec_within(a, vec_set(-DBL_MAX), vec_set(DBL_MAX));
}

static inline double vec_first(vec a) {
    double first;
    memcpy(&first, &a, sizeof first);
    return first;
}

/* A sum along an array keeps a partial sum for each position modulo MAX_LANES, in this many
 * vectors, so that every vector back end adds in the same order. */
enum { SUM_VECTORS = LANES > 1 ? MAX_LANES / LANES : 1 };

static inline double total_of_vectors(vec partial[SUM_VECTORS]) {
    for (size_t half = SUM_VECTORS / 2; half > 0; half /= 2)
        for (size_t v = 0; v < half; v++)
            partial[v] += partial[v + half];
    return vec_sum(partial[0]);
}

static inline size_t whole_vectors(size_t count) { return (count + LANES - 1) / LANES * LANES; }

/* The first address at or after p, and fewer than LANES doubles on, where a vec may lie. */
static inline double *vec_align(double *p) {
    const size_t past_boundary = (uintptr_t)p % sizeof(vec) / sizeof *p;
    return p + (LANES - past_boundary) % LANES;
}

/* first, first + 1, ... */
static inline vec vec_count_from(size_t first) { return vec_lane_numbers() + as_double(first); }

/* Loads and stores that touch at most `count` elements. Lanes beyond those are loaded as 0. */
static inline vec vec_load_up_to(const double *p, size_t count) {
    return count >= LANES ? vec_load(p) : vec_load_part(p, count);
}

/* The same for count >= 1, with the last element repeated, so that no lane divides 0 by 0. */
static inline vec vec_load_repeating(const double *p, size_t count) {
    if (count >= LANES)
        return vec_load(p);
    return vec_select(vec_less(vec_lane_numbers(), vec_set(as_double(count))),
                      vec_load_part(p, count), vec_set(p[count - 1]));
}

/* p[0], p[stride], ... */
static inline vec vec_load_strided(const double *p, size_t stride) {
    size_t at[LANES];
    for (size_t i = 0; i < LANES; i++)
        at[i] = i * stride;
    return vec_gather(p, at);
}

/* Lane i goes to p[at[i]]. */
static inline void vec_scatter(double *p, const size_t *at, vec v) {
    double lanes[LANES];
    vec_store(lanes, v);
    for (size_t i = 0; i < LANES; i++)
        p[at[i]] = lanes[i];
}

static inline void vec_store_up_to(double *p, size_t count, vec v) {
    if (count >= LANES)
        vec_store(p, v);
    else
        vec_store_part(p, count, v);
}

/* Whether low <= x <= high for `count` elements, which make whole vectors. */
static inline bool all_within(const double *x, size_t count, double low, double high) {
    bool all = true;
    for (size_t i = 0; i < count; i += LANES)
        all &= vec_all(vec_within(vec_load(x + i), vec_set(low), vec_set(high)));
    return all;
}

#endif
