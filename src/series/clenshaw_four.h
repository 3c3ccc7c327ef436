/* The recurrence of clenshaw.h with w = 4, for all but short series. Four neighbouring coefficients
 * then belong to the four residues, so at a single point each step is one vector operation.
 *
 * Let q = 1 - t^2 and c = T2(t) = t^2 - q. Then s = T4(t) = cos 2p, with cos^2 p = c^2 and
 * sin^2 p = 4 t^2 q, and T3(t) = t (c - 2q). Residue r adds d(0) Tr + b(1) (Tr - e T(4-r)):
 *
 *     r    Tr            Tr - e T(4-r)    if e = 1    if e = -1
 *     0    1             1 - |s|          8 t^2 q     2 c^2
 *     1    t             t g              4 t q       2 t c
 *     2    c             (1 - e) c        0           2 c
 *     3    t (c - 2q)    -e t g           -4 t q      2 t c
 *
 * where g = 1 - e (c - 2q) = (1 - e) c + (1 + e) 2q, and one of those two terms is zero.
 *
 * The b(1) are large where |s| is near 1: at t = 1 and -1, at t = 0, and at t^2 = 1/2. There q, t
 * and c in turn are small, and each is a factor of every entry in its column that is not zero. So
 * the sum is as accurate as those three numbers are. */
#ifndef CHEBPORT_SERIES_CLENSHAW_FOUR_H
#define CHEBPORT_SERIES_CLENSHAW_FOUR_H

#include "series/clenshaw.h"

/* What the steps need of a point, and c and 2q to complete the sum. */
typedef struct {
    clenshaw_point steps;
    vec c, two_q;
} four_way_point;

/* The point t, given 2t^2, c and 2q. */
static inline four_way_point four_way_at(vec t, vec two_t2, vec c, vec two_q) {
    return (four_way_point){clenshaw_at(t, c * c, two_t2 * two_q, 1), c, two_q};
}

/* The point t itself. c = 2t^2 - 1 and 2q = 2 - 2t^2 are each rounded only once. */
static inline four_way_point four_way_at_exact(vec t) {
    return four_way_at(t, (t + t) * t, vec_exact_mul_sub(t + t, t, vec_set(1)),
                       -vec_exact_mul_sub(t + t, t, vec_set(2)));
}

/* The point t.hi + t.lo, where t.lo is of the order of 2^-53 and so adds 4 t.hi t.lo to 2t^2. */
static inline four_way_point four_way_at_precise(dd t) {
    const four_way_point high = four_way_at_exact(t.hi);
    const vec cross = rounded(4.0 * t.hi * t.lo);
    return four_way_at(t.hi + t.lo, vec_mul_add(t.hi + t.hi, t.hi, cross), high.c + cross,
                       high.two_q - cross);
}

/* The point x of an ordinary interval. With l and r its distances to the ends, width^2 t^2 is
 * (l - r)^2 and width^2 q is 4 l r. So width^4 cos^2 p is the square of their difference, and
 * width^4 sin^2 p is four times their product. */
static inline four_way_point four_way_in(interval range, vec x) {
    const vec l = x - range.min, r = range.max - x;
    const vec lr = l * r, square = rounded((l - r) * (l - r));
    const vec difference = vec_mul_add(vec_set(-4), lr, square);
    const double width = interval_width(range), scale = 1 / (width * width);
    return (four_way_point){
        clenshaw_at_ratio(normalised(x, range), difference * difference, 16.0 * lr * square),
        rounded(difference * scale), rounded(lr * (8 * scale))};
}

/* The roundings in four_way_in cost about sqrt(terms) units of error in the sum. For a series
 * longer than this, x is mapped in double-double instead. */
enum { LONGEST_WITH_PLAIN_MAP = 40 };

/* The value of the series, from the states of the four residues at j = 1 and the coefficients
 * a(0) to a(3). The step to j = 0 is merged into the sum, and a(0)/2, which is often much the
 * largest term, is added late so that few roundings are on its scale. */
static SPECIALISED vec four_way_value(const four_way_point *at, const clenshaw_state state[4],
                                      const double *a, size_t stride) {
    const vec e = at->steps.sign, offset = at->steps.offset;
    const vec of_t0 = vec_mul_add(0.5 * offset, state[0].b, state[0].d);
    const vec of_t1 = clenshaw_even_step(state[1], &at->steps, a[stride]).d;
    const vec of_t2 = vec_mul_add(offset + (1.0 - e), state[2].b, state[2].d + a[2 * stride]);
    const vec of_t3 = clenshaw_even_step(state[3], &at->steps, a[3 * stride]).d;
    const vec g = vec_mul_add(1.0 - e, at->c, vec_mul_add(e, at->two_q, at->two_q));
    const vec of_g = vec_mul_add(-e, state[3].b, state[1].b);
    const vec even = vec_mul_add(vec_set(0.5), vec_set(a[0]), vec_mul_add(at->c, of_t2, of_t0));
    const vec odd = vec_mul_add(at->c - at->two_q, of_t3, vec_mul_add(g, of_g, of_t1));
    return clenshaw_value(at->steps.t, (clenshaw_parts){even, odd});
}

#endif
