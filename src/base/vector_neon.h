/* The operations of vector_scalar.h on two lanes. Include vector.h, not this file. */
#ifndef CHEBPORT_BASE_VECTOR_NEON_H
#define CHEBPORT_BASE_VECTOR_NEON_H

#include <arm_neon.h>

enum { LANES = 2, IN_FLIGHT = 3 };

typedef float64x2_t vec;
typedef uint64x2_t vec_mask;

static inline uint64x2_t positions_from(size_t first) { return (uint64x2_t){first, first + 1}; }

static inline vec vec_set(double x) { return vdupq_n_f64(x); }
static inline vec vec_lane_numbers(void) { return (vec){0, 1}; }
static inline vec vec_load(const double *p) { return vld1q_f64(p); }
static inline void vec_store(double *p, vec v) { vst1q_f64(p, v); }
static inline vec vec_gather(const double *p, const size_t *at) {
    return (vec){p[at[0]], p[at[1]]};
}
static inline void vec_gather_pairs(const double *p, const size_t *at, vec pair[2]) {
    const vec even = vec_load(p + at[0]), odd = vec_load(p + at[1]);
    pair[0] = vzip1q_f64(even, odd);
    pair[1] = vzip2q_f64(even, odd);
}
static inline vec vec_load_part(const double *p, size_t count) { return (vec){count ? *p : 0, 0}; }
static inline void vec_store_part(double *p, size_t count, vec v) {
    if (count)
        *p = v[0];
}

static inline vec vec_abs(vec a) { return vabsq_f64(a); }
static inline vec vec_min(vec a, vec b) { return vminq_f64(a, b); }
static inline vec vec_max(vec a, vec b) { return vmaxq_f64(a, b); }
static inline double vec_sum(vec a) { return vaddvq_f64(a); }
static inline vec vec_sign(vec a) {
    return vbslq_f64(vreinterpretq_u64_f64(vec_set(-0.0)), a, vec_set(1));
}
static inline vec vec_round(vec a) { return vrndq_f64(a + 0.5); }
static inline vec vec_mul_add(vec a, vec b, vec c) { return vfmaq_f64(c, a, b); }
static inline vec vec_exact_mul_sub(vec a, vec b, vec c) { return vfmaq_f64(-c, a, b); }

/* NEON's ordered comparisons raise an exception on NaN. Minimum, maximum and equality do not. */
static inline vec_mask vec_within(vec a, vec low, vec high) {
    return vceqq_f64(vminq_f64(vmaxq_f64(a, low), high), a);
}
static inline vec_mask vec_less(vec a, vec b) {
    return vbicq_u64(vceqq_f64(vminq_f64(a, b), a), vceqq_f64(a, b));
}
static inline vec_mask vec_lane_at(size_t first, size_t wanted) {
    return vceqq_u64(positions_from(first), vdupq_n_u64(wanted));
}
static inline vec_mask vec_both(vec_mask a, vec_mask b) { return vandq_u64(a, b); }
static inline bool vec_all(vec_mask mask) { return vminvq_u32(vreinterpretq_u32_u64(mask)) != 0; }
static inline vec vec_select(vec_mask mask, vec yes, vec no) { return vbslq_f64(mask, yes, no); }

typedef struct {
    uint64x2_t least, positions;
} vec_search;

static inline vec_search vec_start_search(void) {
    return (vec_search){vdupq_n_u64(KEY_MAGNITUDE_BITS), positions_from(0)};
}
static inline vec_search vec_search_on(vec_search search, vec a) {
    const uint64x2_t key =
        vbslq_u64(vdupq_n_u64(KEY_MAGNITUDE_BITS), vreinterpretq_u64_f64(a), search.positions);
    return (vec_search){vbslq_u64(vcltq_u64(key, search.least), key, search.least),
                        search.positions + vdupq_n_u64(LANES)};
}
static inline size_t vec_least_position(vec_search search) {
    const uint64x2_t pair = search.least;
    return (size_t)((pair[0] < pair[1] ? pair[0] : pair[1]) & KEY_POSITION_BITS);
}

#endif
