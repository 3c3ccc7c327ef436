/* The value of a Chebyshev series, f = a(0)/2 + a(1) T1(t) + a(2) T2(t) + ..., by Clenshaw's
 * recurrence, in a form that is accurate on all of [-1, 1] and has no branch on t.
 *
 * Splitting. For any w, T(k+w) = 2s T(k) - T(k-w), where s = Tw(t). So the terms of index w j + r
 * make a series in j for each residue r < w, and these w series can be summed side by side, each in
 * 1/w of the steps. With A(j) = a(w j + r) and T(-k) = T(k), Clenshaw's recurrence for one is
 *
 *     B(j) = A(j) + 2s B(j+1) - B(j+2),    sum = B(0) Tr - B(1) T(w-r).
 *
 * Reinsch's form. Near |s| = 1 the B(j) grow large and that sum cancels. Let e be the sign of s,
 * b(j) = e^j B(j) and d(j) = b(j) - b(j+1). Substituting gives
 *
 *     d(j) = e^j A(j) + d(j+1) + 2(|s| - 1) b(j+1),    b(j) = b(j+1) + d(j),
 *     sum = d(0) Tr + b(1) (Tr - e T(w-r)).
 *
 * Now b is multiplied only by 2(|s| - 1) and by Tr - e T(w-r). Both vanish at |s| = 1, where b is
 * large, and both can be found without cancellation. For the first, write s = cos 2p. Then e is the
 * sign of cos^2 p - sin^2 p, and 2(|s| - 1) = -4 min(cos^2 p, sin^2 p).
 *
 * The residue r = 0 takes in the whole of a(0), so half of it is taken off again. This file has the
 * steps, and completes the sum for w = 2, where cos p = t:
 *
 *     r = 0:  d(0) + (1 - |s|) b(1) - a(0)/2,        r = 1:  t (d(0) + (1 - e) b(1)).
 *
 * clenshaw_four.h completes it for w = 4. On random series of n terms the error of either is all
 * but always below (4 + 2 sqrt(n)) 2^-53 sum|a|. That is observed, not proved. The worst case
 * grows in proportion to n: Tn alone can be out by about n 2^-53.
 *
 * C. W. Clenshaw, "A note on the summation of Chebyshev series" (1955); J. Oliver, "An error
 * analysis of the modified Clenshaw method for evaluating Chebyshev and Fourier series" (1977). */
#ifndef CHEBPORT_SERIES_CLENSHAW_H
#define CHEBPORT_SERIES_CLENSHAW_H

#include "series/interval_map.h"

/* What the recurrence needs of a point: t, e and 2(|s| - 1). */
typedef struct {
    vec t, sign, offset;
} clenshaw_point;

/* The point at which cos^2 p and sin^2 p are cos2/scale and sin2/scale. */
static inline clenshaw_point clenshaw_at(vec t, vec cos2, vec sin2, double scale) {
    return (clenshaw_point){t, vec_sign(cos2 - sin2), vec_min(cos2, sin2) * (-4 / scale)};
}

/* The point t.hi + t.lo, for w = 2. */
static inline clenshaw_point clenshaw_at_precise(dd t) {
    const vec cross = 2.0 * t.hi * t.lo;
    return clenshaw_at(t.hi, vec_mul_add(t.hi, t.hi, cross),
                       -cross - vec_exact_mul_sub(t.hi, t.hi, vec_set(1)), 1);
}

/* The point at which cos^2 p and sin^2 p are in the ratio of cos2 to sin2. Dividing by their sum,
 * and not by what it should be, cancels the errors that they share. In particular it keeps the
 * rounding of the width out of the angle p, which about halves the worst error of the value. */
static inline clenshaw_point clenshaw_at_ratio(vec t, vec cos2, vec sin2) {
    cos2 = rounded(cos2);
    sin2 = rounded(sin2);
    clenshaw_point at = clenshaw_at(t, cos2, sin2, 1);
    at.offset /= cos2 + sin2;
    return at;
}

/* The point x of an ordinary interval, for w = 2. With l and r its distances to the ends,
 * t = (l - r)/width and 1 - t^2 = 4 l r/width^2. The error of the angle counts for more in a longer
 * series, and up to eight terms it is not worth a second division at each point. */
static inline clenshaw_point clenshaw_in(interval range, vec x, size_t terms) {
    const vec l = x - range.min, r = range.max - x, t = normalised(x, range);
    const vec cos2 = (l - r) * (l - r), sin2 = (l + l) * (r + r);
    const double width = interval_width(range);
    return terms <= 8 ? clenshaw_at(t, cos2, sin2, width * width)
                      : clenshaw_at_ratio(t, cos2, sin2);
}

/* A series in blocks of four coefficients. `top` is the last block, filled out with zeros, and
 * below_top is the index at which it starts. */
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

/* b(j) and d(j) for one residue. */
typedef struct {
    vec b, d;
} clenshaw_state;

/* The step to an even j, whose coefficient A(j) is a. */
static inline clenshaw_state clenshaw_even_step(clenshaw_state above, const clenshaw_point *at,
                                                double a) {
    const vec d = vec_mul_add(at->offset, above.b, above.d + a);
    return (clenshaw_state){above.b + d, d};
}

/* The step to an odd j. The product e a is exact, so fusing it does not change the result. That
 * saves an operation but lengthens the chain, and so pays only with many vectors in flight. */
static inline clenshaw_state clenshaw_odd_step(clenshaw_state above, const clenshaw_point *at,
                                               double a) {
    vec d = above.d;
    if (IN_FLIGHT > 2)
        d = vec_mul_add(at->sign, vec_set(a), d);
    else
        d += at->sign * a;
    d = vec_mul_add(at->offset, above.b, d);
    return (clenshaw_state){above.b + d, d};
}

/* The state at an odd j whose coefficient a is the last. */
static inline clenshaw_state clenshaw_start(const clenshaw_point *at, double a) {
    const vec signed_a = at->sign * a;
    return (clenshaw_state){signed_a, signed_a};
}

/* The sum is even + t odd at t, and even - t odd at -t. */
typedef struct {
    vec even, odd;
} clenshaw_parts;

/* The two sums for w = 2, from the states at j = 1. The step to j = 0 is merged into them. */
static inline clenshaw_parts clenshaw_finish(const clenshaw_point *at, clenshaw_state even,
                                             clenshaw_state odd, double a0, double a1) {
    return (clenshaw_parts){
        vec_mul_add(0.5 * at->offset, even.b, vec_mul_add(vec_set(0.5), vec_set(a0), even.d)),
        vec_mul_add(at->offset + (1.0 - at->sign), odd.b, odd.d + a1)};
}

/* The number of points in IN_FLIGHT vectors. */
enum { GROUP = IN_FLIGHT * LANES };

/* Sums a series with w = 2 at up to IN_FLIGHT vectors of points. */
static inline void clenshaw(const clenshaw_series *series, size_t vectors, const clenshaw_point *at,
                            clenshaw_parts *sum) {
    const size_t stride = series->stride;
    clenshaw_state even[IN_FLIGHT], odd[IN_FLIGHT];
    for (size_t v = 0; v < vectors; v++) {
        even[v] = clenshaw_start(&at[v], series->top[2]);
        odd[v] = clenshaw_start(&at[v], series->top[3]);
    }
    /* The states have taken in the upper half of a block, and a0 and a1 are its lower half. */
    double a0 = series->top[0], a1 = series->top[1];
    for (const double *a = series->a + series->below_top * stride; a != series->a;) {
        a -= 4 * stride;
        for (size_t v = 0; v < vectors; v++) {
            even[v] = clenshaw_even_step(even[v], &at[v], a0);
            even[v] = clenshaw_odd_step(even[v], &at[v], a[2 * stride]);
            odd[v] = clenshaw_even_step(odd[v], &at[v], a1);
            odd[v] = clenshaw_odd_step(odd[v], &at[v], a[3 * stride]);
        }
        a0 = a[0];
        a1 = a[stride];
    }
    for (size_t v = 0; v < vectors; v++)
        sum[v] = clenshaw_finish(&at[v], even[v], odd[v], a0, a1);
}

static inline vec clenshaw_value(vec t, clenshaw_parts sum) {
    return vec_mul_add(t, sum.odd, sum.even);
}

#endif
