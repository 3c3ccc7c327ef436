/* The operations of vector_scalar.h on four lanes. Include vector.h, not this file. */
#ifndef CHEBPORT_BASE_VECTOR_AVX2_H
#define CHEBPORT_BASE_VECTOR_AVX2_H

#include <immintrin.h>

enum { LANES = 4, IN_FLIGHT = 2 };

typedef __m256d vec;
typedef __m256d vec_mask;

static inline __m256i positions_from(size_t first) {
    return _mm256_set_epi64x(3, 2, 1, 0) + (long long)first;
}
static inline __m256i first_lanes(size_t count) {
    return _mm256_cmpgt_epi64(_mm256_set1_epi64x((long long)count), positions_from(0));
}

static inline vec vec_set(double x) { return _mm256_set1_pd(x); }
static inline vec vec_lane_numbers(void) { return _mm256_set_pd(3, 2, 1, 0); }
static inline vec vec_load(const double *p) { return _mm256_loadu_pd(p); }
static inline void vec_store(double *p, vec v) { _mm256_storeu_pd(p, v); }
static inline vec vec_gather(const double *p, const size_t *at) {
    return _mm256_set_pd(p[at[3]], p[at[2]], p[at[1]], p[at[0]]);
}
static inline void vec_gather_pairs(const double *p, const size_t *at, vec pair[2]) {
    const vec even = _mm256_loadu2_m128d(p + at[2], p + at[0]),
              odd = _mm256_loadu2_m128d(p + at[3], p + at[1]);
    pair[0] = _mm256_unpacklo_pd(even, odd);
    pair[1] = _mm256_unpackhi_pd(even, odd);
}
static inline vec vec_load_part(const double *p, size_t count) {
    return _mm256_maskload_pd(p, first_lanes(count));
}
static inline void vec_store_part(double *p, size_t count, vec v) {
    /* A masked store takes AMD's processors dozens of cycles. */
    if (count >= 2)
        _mm_storeu_pd(p, _mm256_castpd256_pd128(v));
    if (count % 2 == 1)
        p[count - 1] = count == 1 ? v[0] : v[2];
}

static inline vec vec_abs(vec a) { return _mm256_andnot_pd(vec_set(-0.0), a); }
static inline vec vec_min(vec a, vec b) { return _mm256_min_pd(a, b); }
static inline vec vec_max(vec a, vec b) { return _mm256_max_pd(a, b); }
static inline double vec_sum(vec a) {
    const __m128d pair = _mm256_castpd256_pd128(a) + _mm256_extractf128_pd(a, 1);
    return pair[0] + pair[1];
}
static inline vec vec_sign(vec a) {
    return _mm256_or_pd(vec_set(1), _mm256_and_pd(a, vec_set(-0.0)));
}
static inline vec vec_round(vec a) {
    return _mm256_round_pd(a + 0.5, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC);
}
static inline vec vec_mul_add(vec a, vec b, vec c) { return _mm256_fmadd_pd(a, b, c); }
static inline vec vec_exact_mul_sub(vec a, vec b, vec c) { return _mm256_fmsub_pd(a, b, c); }

static inline vec_mask vec_within(vec a, vec low, vec high) {
    return _mm256_and_pd(_mm256_cmp_pd(low, a, _CMP_LE_OQ), _mm256_cmp_pd(a, high, _CMP_LE_OQ));
}
static inline vec_mask vec_less(vec a, vec b) { return _mm256_cmp_pd(a, b, _CMP_LT_OQ); }
static inline vec_mask vec_lane_at(size_t first, size_t wanted) {
    return (vec_mask)(positions_from(first) == (long long)wanted);
}
static inline vec_mask vec_both(vec_mask a, vec_mask b) { return _mm256_and_pd(a, b); }
static inline bool vec_all(vec_mask mask) { return _mm256_movemask_pd(mask) == 0xf; }
static inline vec vec_select(vec_mask mask, vec yes, vec no) {
    /* GCC 12 puts a needless comparison before the intrinsic. */
    __asm__("vblendvpd %3, %2, %1, %0" : "=x"(no) : "x"(no), "x"(yes), "x"(mask));
    return no;
}

typedef struct {
    __m256i least, positions;
} vec_search;

static inline vec_search vec_start_search(void) {
    return (vec_search){_mm256_set1_epi64x(KEY_MAGNITUDE_BITS), positions_from(0)};
}
static inline vec_search vec_search_on(vec_search search, vec a) {
    const __m256i key = ((__m256i)a & KEY_MAGNITUDE_BITS) | search.positions;
    return (vec_search){
        _mm256_blendv_epi8(search.least, key, _mm256_cmpgt_epi64(search.least, key)),
        search.positions + LANES};
}
static inline size_t vec_least_position(vec_search search) {
    const __m128i low = _mm256_castsi256_si128(search.least),
                  high = _mm256_extracti128_si256(search.least, 1);
    const __m128i pair = _mm_blendv_epi8(low, high, _mm_cmpgt_epi64(low, high));
    return (size_t)((pair[0] < pair[1] ? pair[0] : pair[1]) & KEY_POSITION_BITS);
}

#endif
