/* Clenshaw's recurrence in a form that is accurate on all of [-1, 1] and has no branch on t.
 *
 * With s = T2(t), the even terms are a series in Tk(s), and the odd terms are t times a series in
 * polynomials of the third kind. The two run side by side, which halves the dependency chain. With
 * e the sign of s, and the k-th coefficient a of each multiplied by e^k, both obey
 * b(k) = a + 2|s| b(k+1) - b(k+2). Near |s| = 1 that loses accuracy, so it is run in Reinsch's
 * form, on the differences d(k) = b(k) - b(k+1):
 *
 *     d(k) = a + d(k+1) + 2(|s| - 1) b(k+1),    b(k) = b(k+1) + d(k).
 *
 * 2(|s| - 1) is -4 min(t^2, 1 - t^2), which is found without cancellation. On random series the
 * error is below (4 + 2 sqrt(n)) 2^-53 sum|a|. */
#ifndef CHEBPORT_SERIES_CLENSHAW_H
#define CHEBPORT_SERIES_CLENSHAW_H

#include "series/interval_map.h"

typedef struct {
    vec t, sign, offset; /* t, e and 2(|s| - 1) */
} clenshaw_point;

/* cos2 and sin2 are t^2 and 1 - t^2, each times `scale`. */
static inline clenshaw_point clenshaw_at(vec t, vec cos2, vec sin2, double scale) {
    return (clenshaw_point){t, vec_sign(cos2 - sin2), vec_min(cos2, sin2) * (-4 / scale)};
}

/* Rounding errors in the point cost about sqrt(terms) units. A series longer than this repays the
 * time to avoid them. */
enum { SHORT_SERIES = 40 };

static inline clenshaw_point clenshaw_at_precise(dd t) {
    const vec cross = 2.0 * t.hi * t.lo;
    return clenshaw_at(t.hi, vec_mul_add(t.hi, t.hi, cross),
                       -cross - vec_exact_mul_sub(t.hi, t.hi, vec_set(1)), 1);
}

/* With l and r the distances to the ends, t = (l - r)/width and 1 - t^2 = 4 l r/width^2. */
static inline clenshaw_point clenshaw_in(interval range, vec x, size_t terms) {
    if (terms <= SHORT_SERIES) {
        const vec l = x - range.min, r = range.max - x;
        const double width = interval_width(range);
        return clenshaw_at(normalised(x, range), (l - r) * (l - r), (l + l) * (r + r),
                           width * width);
    }
    return clenshaw_at_precise(precisely_normalised(x, range));
}

/* A series, taken four coefficients at a time: `top` is the last four, filled out with zeros. */
typedef struct {
    const double *a;
    size_t stride, below_top;
    double top[4];
} clenshaw_series;

static inline clenshaw_series clenshaw_of(const double *a, size_t stride, size_t terms) {
    const size_t extra = (terms - 1) % 4, below_top = terms - 1 - extra;
    const double *const top = a + below_top * stride;
    return (clenshaw_series){a,
                             stride,
                             below_top,
                             {top[0], extra >= 1 ? top[stride] : 0,
                              extra >= 2 ? top[2 * stride] : 0, extra >= 3 ? top[3 * stride] : 0}};
}

typedef struct {
    vec b, d;
} clenshaw_state;

/* The steps for an even k and for the odd k below it. */
static inline void clenshaw_steps(clenshaw_state *state, const clenshaw_point *at, double a_even,
                                  double a_odd) {
    vec d = vec_mul_add(at->offset, state->b, state->d + a_even), b = state->b + d;
    /* The product is exact, so both forms agree. Few vectors in flight need the shorter chain. */
    if (IN_FLIGHT > 2)
        d = vec_mul_add(at->sign, vec_set(a_odd), d);
    else
        d += at->sign * a_odd;
    d = vec_mul_add(at->offset, b, d);
    *state = (clenshaw_state){b + d, d};
}

/* The sum is even + t odd at t, and even - t odd at -t. */
typedef struct {
    vec even, odd;
} clenshaw_parts;

/* The points in IN_FLIGHT vectors. */
enum { GROUP = IN_FLIGHT * LANES };

/* The state of the even (0) or odd (1) terms after the top step. */
static inline clenshaw_state clenshaw_start(const clenshaw_series *series, size_t parity,
                                            const clenshaw_point *at) {
    const vec top = at->sign * series->top[2 + parity];
    return (clenshaw_state){top, top};
}

/* The sums are (b(0) - b(2))/2 and b(0) - e b(1), in differences so that nothing cancels. */
static inline vec clenshaw_finish(clenshaw_state state, size_t parity, const clenshaw_point *at,
                                  double a) {
    if (parity == 0)
        return vec_mul_add(0.5 * at->offset, state.b,
                           vec_mul_add(vec_set(0.5), vec_set(a), state.d));
    return vec_mul_add(at->offset + (1.0 - at->sign), state.b, state.d + a);
}

/* Sums a series at up to IN_FLIGHT vectors of points. */
static inline void clenshaw(const clenshaw_series *series, size_t vectors, const clenshaw_point *at,
                            clenshaw_parts *sum) {
    const size_t stride = series->stride;
    clenshaw_state even[IN_FLIGHT], odd[IN_FLIGHT];
    for (size_t v = 0; v < vectors; v++) {
        even[v] = clenshaw_start(series, 0, &at[v]);
        odd[v] = clenshaw_start(series, 1, &at[v]);
    }
    double a0 = series->top[0], a1 = series->top[1];
    for (const double *a = series->a + series->below_top * stride; a != series->a;) {
        a -= 4 * stride;
        for (size_t v = 0; v < vectors; v++) {
            clenshaw_steps(&even[v], &at[v], a0, a[2 * stride]);
            clenshaw_steps(&odd[v], &at[v], a1, a[3 * stride]);
        }
        a0 = a[0];
        a1 = a[stride];
    }
    for (size_t v = 0; v < vectors; v++)
        sum[v] = (clenshaw_parts){clenshaw_finish(even[v], 0, &at[v], a0),
                                  clenshaw_finish(odd[v], 1, &at[v], a1)};
}

static inline vec clenshaw_value(vec t, clenshaw_parts sum) {
    return vec_mul_add(t, sum.odd, sum.even);
}

#endif
