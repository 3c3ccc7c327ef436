/* The vector type with one lane, in ISO C99. Include vector.h, not this file. */
#ifndef CHEBPORT_BASE_VECTOR_SCALAR_H
#define CHEBPORT_BASE_VECTOR_SCALAR_H

/* IN_FLIGHT is how many vectors a kernel carries side by side to hide latency. */
#if VEC_MAX_LANES == 1
enum { LANES = 1, IN_FLIGHT = 1 };
#else
enum { LANES = 1, IN_FLIGHT = 2 };
#endif

typedef double vec;
typedef bool vec_mask;

static inline vec vec_set(double x) { return x; }
static inline vec vec_lane_numbers(void) { return 0; }
static inline vec vec_load(const double *p) { return *p; }
static inline void vec_store(double *p, vec v) { *p = v; }

/* Lane i is p[at[i]]. */
static inline vec vec_gather(const double *p, const size_t *at) { return p[*at]; }

/* The same, and p[at[i] + 1] in pair[1]. */
static inline void vec_gather_pairs(const double *p, const size_t *at, vec pair[2]) {
    pair[0] = p[*at];
    pair[1] = p[*at + 1];
}

/* The first count < LANES lanes. */
static inline vec vec_load_part(const double *p, size_t count) { return count ? *p : 0; }
static inline void vec_store_part(double *p, size_t count, vec v) {
    if (count)
        *p = v;
}

static inline vec vec_abs(vec a) { return fabs(a); }
static inline vec vec_min(vec a, vec b) { return a < b ? a : b; }
static inline vec vec_max(vec a, vec b) { return a > b ? a : b; }

/* Adds the upper half of the lanes to the lower until one is left. */
static inline double vec_sum(vec a) { return a; }

/* 1 with the sign of a. */
static inline vec vec_sign(vec a) { return copysign(1, a); }

/* A nearest integer to 0 <= a < 2^52, whatever the rounding mode: the cast truncates. */
static inline vec vec_round(vec a) { return (double)(int64_t)(a + 0.5); }

/* vec_mul_add is a b + c, fused only where that is fast. vec_exact_mul_sub is a b - c with the
 * product never rounded, which double-double arithmetic needs. */
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__FMA4__) || defined(__ARM_FEATURE_FMA) || \
    defined(__s390__) || defined(__powerpc__) || defined(__riscv_fdiv)

static inline vec vec_mul_add(vec a, vec b, vec c) { return fma(a, b, c); }
static inline vec vec_exact_mul_sub(vec a, vec b, vec c) { return fma(a, b, -c); }

#elif defined(__clang__) && !defined(CHEBPORT_CONTRACTION_IS_OFF) && !defined(__x86_64__) &&       \
    !defined(__i386__)
#error                                                                                             \
    "Clang could fuse Dekker's product here. Add -ffp-contract=off -DCHEBPORT_CONTRACTION_IS_OFF."
#else

static inline vec vec_mul_add(vec a, vec b, vec c) { return a * b + c; }

/* Veltkamp's split: the leading 26 bits of |a| < 2^996. */
static inline double leading_half(double a) {
    const double spread = a * (0x1p27 + 1);
    return spread - (spread - a);
}

/* Dekker's product. The library's fma() is very slow where the hardware has none. */
static inline vec vec_exact_mul_sub(vec a, vec b, vec c) {
    const double a1 = leading_half(a), a2 = a - a1, b1 = leading_half(b), b2 = b - b1;
    const double product = a * b;
    return (product - c) + (((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2);
}

#endif

/* low <= a <= high, where high is not below low; false, without an exception, for NaN. */
static inline vec_mask vec_within(vec a, vec low, vec high) {
    return islessequal(low, a) && islessequal(a, high);
}

/* a < b, as quietly. */
static inline vec_mask vec_less(vec a, vec b) { return isless(a, b); }

/* The lane, if any, that holds position `wanted` when lane 0 holds position `first`. */
static inline vec_mask vec_lane_at(size_t first, size_t wanted) { return first == wanted; }
static inline vec_mask vec_both(vec_mask a, vec_mask b) { return a & b; }
static inline bool vec_all(vec_mask mask) { return mask; }
static inline vec vec_select(vec_mask mask, vec yes, vec no) { return mask ? yes : no; }

/* The search for the position of the least modulus, among vectors that are offered in order. */
typedef struct {
    int64_t least, positions;
} vec_search;

static inline vec_search vec_start_search(void) { return (vec_search){KEY_MAGNITUDE_BITS, 0}; }
static inline vec_search vec_search_on(vec_search search, vec a) {
    const int64_t key = (int64_t)(bits_of(a) & KEY_MAGNITUDE_BITS) | search.positions;
    return (vec_search){key < search.least ? key : search.least, search.positions + LANES};
}
static inline size_t vec_least_position(vec_search search) {
    return (size_t)(search.least & KEY_POSITION_BITS);
}

#endif
