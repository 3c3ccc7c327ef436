/* The values of a Chebyshev series, about as accurate as if found in twice the precision.
 *
 * Clenshaw's recurrence is b(j) = a(j) + 2t b(j+1) - b(j+2), and the value is a(0)/2 + t b(1) -
 * b(2). Here b.hi follows it in double, and the rounding errors of each step are found exactly.
 * b.lo follows the same recurrence with those errors, and the low parts of a and t, in place of
 * a(j).
 *
 * H. Jiang, R. Barrio, H. Li, X. Liao, L. Cheng and F. Su, "Accurate evaluation of a polynomial in
 * Chebyshev form" (2011). */
#include "series/precise_values.h"

/* One step: a + factor b1 - b2. */
static inline dd precise_step(double a_hi, double a_lo, dd factor, dd b1, dd b2) {
    const dd rest = dd_difference(vec_set(a_hi), b2.hi);
    const dd b = dd_mul_add(factor.hi, b1.hi, rest.hi);
    const vec errors = vec_mul_add(factor.lo, b1.hi, rest.lo + a_lo) + b.lo;
    return (dd){b.hi, vec_mul_add(factor.hi, b1.lo, errors - b2.lo)};
}

void KERNEL(precise_values)(dd_array a, size_t terms, dd_array two_t, size_t points,
                            const dd_array *values) {
    for (size_t i = 0; i < points; i += LANES) {
        const dd factor = {vec_load(two_t.hi + i), vec_load(two_t.lo + i)};
        dd b1 = {vec_set(0), vec_set(0)}, b2 = b1;
        for (size_t j = terms - 1; j > 0; j--) {
            const dd b = precise_step(a.hi[j], a.lo[j], factor, b1, b2);
            b2 = b1;
            b1 = b;
        }
        const dd t = {0.5 * factor.hi, 0.5 * factor.lo};
        const dd value = precise_step(0.5 * a.hi[0], 0.5 * a.lo[0], t, b1, b2);
        vec_store(values->hi + i, value.hi);
        vec_store(values->lo + i, value.lo);
    }
}
