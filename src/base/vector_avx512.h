/* The operations of vector_scalar.h on eight lanes. Include vector.h, not this file. */
#ifndef CHEBPORT_BASE_VECTOR_AVX512_H
#define CHEBPORT_BASE_VECTOR_AVX512_H

#include <immintrin.h>

enum { LANES = 8, IN_FLIGHT = 4 };

typedef __m512d vec;
typedef __mmask8 vec_mask;

static inline __m512i positions_from(size_t first) {
    return _mm512_set_epi64(7, 6, 5, 4, 3, 2, 1, 0) + (long long)first;
}
static inline vec_mask first_lanes(size_t count) { return (vec_mask)((1U << count) - 1); }

static inline vec vec_set(double x) { return _mm512_set1_pd(x); }
static inline vec vec_lane_numbers(void) { return _mm512_set_pd(7, 6, 5, 4, 3, 2, 1, 0); }
static inline vec vec_load(const double *p) { return _mm512_loadu_pd(p); }
static inline void vec_store(double *p, vec v) { _mm512_storeu_pd(p, v); }
static inline vec vec_gather(const double *p, const size_t *at) {
    return _mm512_set_pd(p[at[7]], p[at[6]], p[at[5]], p[at[4]], p[at[3]], p[at[2]], p[at[1]],
                         p[at[0]]);
}
static inline vec every_other_pair(const double *p, const size_t *at) {
    return _mm512_insertf64x4(_mm512_castpd256_pd512(_mm256_loadu2_m128d(p + at[2], p + at[0])),
                              _mm256_loadu2_m128d(p + at[6], p + at[4]), 1);
}
static inline void vec_gather_pairs(const double *p, const size_t *at, vec pair[2]) {
    const vec even = every_other_pair(p, at), odd = every_other_pair(p, at + 1);
    pair[0] = _mm512_unpacklo_pd(even, odd);
    pair[1] = _mm512_unpackhi_pd(even, odd);
}
static inline vec vec_load_part(const double *p, size_t count) {
    return _mm512_maskz_loadu_pd(first_lanes(count), p);
}
static inline void vec_store_part(double *p, size_t count, vec v) {
    _mm512_mask_storeu_pd(p, first_lanes(count), v);
}

static inline vec vec_abs(vec a) { return _mm512_abs_pd(a); }
static inline vec vec_min(vec a, vec b) { return _mm512_min_pd(a, b); }
static inline vec vec_max(vec a, vec b) { return _mm512_max_pd(a, b); }
static inline double vec_sum(vec a) {
    const __m256d half = _mm512_castpd512_pd256(a) + _mm512_extractf64x4_pd(a, 1);
    const __m128d pair = _mm256_castpd256_pd128(half) + _mm256_extractf128_pd(half, 1);
    return pair[0] + pair[1];
}
static inline vec vec_sign(vec a) {
    return _mm512_or_pd(vec_set(1), _mm512_and_pd(a, vec_set(-0.0)));
}
static inline vec vec_round(vec a) { return _mm512_cvtepi64_pd(_mm512_cvttpd_epi64(a + 0.5)); }
static inline vec vec_mul_add(vec a, vec b, vec c) { return _mm512_fmadd_pd(a, b, c); }
static inline vec vec_exact_mul_sub(vec a, vec b, vec c) { return _mm512_fmsub_pd(a, b, c); }

static inline vec_mask vec_within(vec a, vec low, vec high) {
    return _mm512_mask_cmp_pd_mask(_mm512_cmp_pd_mask(low, a, _CMP_LE_OQ), a, high, _CMP_LE_OQ);
}
static inline vec_mask vec_less(vec a, vec b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
static inline vec_mask vec_lane_at(size_t first, size_t wanted) {
    return _mm512_cmpeq_epi64_mask(positions_from(first), _mm512_set1_epi64((long long)wanted));
}
static inline vec_mask vec_both(vec_mask a, vec_mask b) { return a & b; }
static inline bool vec_all(vec_mask mask) { return mask == 0xff; }
static inline vec vec_select(vec_mask mask, vec yes, vec no) {
    return _mm512_mask_blend_pd(mask, no, yes);
}

typedef struct {
    __m512i least, positions;
} vec_search;

static inline vec_search vec_start_search(void) {
    return (vec_search){_mm512_set1_epi64(KEY_MAGNITUDE_BITS), positions_from(0)};
}
static inline vec_search vec_search_on(vec_search search, vec a) {
    const __m512i key = ((__m512i)a & KEY_MAGNITUDE_BITS) | search.positions;
    return (vec_search){_mm512_min_epi64(search.least, key), search.positions + LANES};
}
static inline size_t vec_least_position(vec_search search) {
    __m512i least = search.least;
    least = _mm512_min_epi64(least, _mm512_shuffle_i64x2(least, least, 0x4e));
    least = _mm512_min_epi64(least, _mm512_shuffle_i64x2(least, least, 0xb1));
    least = _mm512_min_epi64(least, _mm512_unpackhi_epi64(least, least));
    return (size_t)(least[0] & KEY_POSITION_BITS);
}

#endif
