/* Clenshaw's recurrence in a form that is accurate on all of [-1, 1] and has no branch on t.
 *
 * With s = T2(t), the even terms are a series in Tk(s), and the odd terms are t times a series in
 * polynomials of the third kind. Both obey b(k) = a + 2s b(k+1) - b(k+2), and they run side by
 * side, which halves the dependency chain. Near s = +-1 that recurrence loses accuracy, so it is
 * run in Reinsch's form about the nearer end e = +-1, on the differences d(k) = b(k) - e b(k+1):
 *
 *     d(k) = a + e d(k+1) + 2(s - e) b(k+1),    b(k) = d(k) + e b(k+1).
 *
 * 2(s - e) is 4t^2 or -4(1 - t^2), and callers supply 1 - t^2 without cancellation. On random
 * series the error is below (4 + 2 sqrt(n)) 2^-53 sum|a|. */
#ifndef CHEBPORT_SERIES_CLENSHAW_H
#define CHEBPORT_SERIES_CLENSHAW_H

#include "series/interval_map.h"

typedef struct {
    vec t, end, offset; /* t, e and 2(s - e) */
} clenshaw_point;

typedef struct {
    vec b, d;
} clenshaw_state;

/* The sum is even + t odd at t, and even - t odd at -t. */
typedef struct {
    vec even, odd;
} clenshaw_parts;

static inline clenshaw_point clenshaw_at(vec t, vec one_minus_t_squared) {
    const vec t_squared = t * t, end = vec_sign(t_squared - one_minus_t_squared);
    return (clenshaw_point){t, end, -4.0 * end * vec_min(t_squared, one_minus_t_squared)};
}

/* 1 - t^2 = 4g(1 - g), where g is the distance to the nearer end over the width. */
static inline clenshaw_point clenshaw_in(interval range, vec x) {
    const vec g = vec_min(x - range.min, range.max - x) / (range.max - range.min);
    return clenshaw_at(normalised(x, range), 4.0 * vec_mul_add(-g, g, g));
}

static inline void clenshaw_step(clenshaw_state *state, const clenshaw_point *at, double a) {
    state->d = vec_mul_add(at->offset, state->b, vec_mul_add(at->end, state->d, vec_set(a)));
    state->b = vec_mul_add(at->end, state->b, state->d);
}

/* Sums the series a[0], a[stride], ... of terms >= 3, with `last` in place of its last
 * coefficient, at IN_FLIGHT vectors of points. */
static inline void clenshaw(const double *a, size_t stride, size_t terms, double last,
                            const clenshaw_point at[IN_FLIGHT], clenshaw_parts sum[IN_FLIGHT]) {
    const double *pair = a + ((terms - 1) & ~(size_t)1) * stride;
    const vec top_even = vec_set(terms % 2 ? last : *pair), top_odd = vec_set(terms % 2 ? 0 : last);
    clenshaw_state even[IN_FLIGHT], odd[IN_FLIGHT];
    for (int v = 0; v < IN_FLIGHT; v++) {
        even[v] = (clenshaw_state){top_even, top_even};
        odd[v] = (clenshaw_state){top_odd, top_odd};
    }
    while ((pair -= 2 * stride) != a) {
        for (int v = 0; v < IN_FLIGHT; v++) {
            clenshaw_step(&even[v], &at[v], pair[0]);
            clenshaw_step(&odd[v], &at[v], pair[stride]);
        }
    }
    /* The sums are (b(0) - b(2))/2 and b(0) - b(1), here in differences so that nothing cancels. */
    for (int v = 0; v < IN_FLIGHT; v++) {
        sum[v].even = vec_mul_add(0.5 * at[v].offset, even[v].b,
                                  vec_mul_add(at[v].end, even[v].d, vec_set(0.5 * a[0])));
        sum[v].odd = vec_mul_add(at[v].offset + (at[v].end - 1.0), odd[v].b,
                                 vec_mul_add(at[v].end, odd[v].d, vec_set(a[stride])));
    }
}

/* The values of a series of any length at IN_FLIGHT vectors of points. */
static inline void clenshaw_values(const double *a, size_t stride, size_t terms,
                                   const clenshaw_point at[IN_FLIGHT], vec value[IN_FLIGHT]) {
    clenshaw_parts sum[IN_FLIGHT];
    if (terms >= 3)
        clenshaw(a, stride, terms, a[(terms - 1) * stride], at, sum);
    else
        for (int v = 0; v < IN_FLIGHT; v++)
            sum[v] = (clenshaw_parts){vec_set(0.5 * a[0]), vec_set(terms == 2 ? a[stride] : 0)};
    for (int v = 0; v < IN_FLIGHT; v++)
        value[v] = vec_mul_add(at[v].t, sum[v].odd, sum[v].even);
}

#endif
