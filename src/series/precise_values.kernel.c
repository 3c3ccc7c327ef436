/* The compensated Clenshaw sum: b.hi follows the plain recurrence, and b.lo follows the same
 * recurrence driven by the rounding errors of b.hi. */
#include "series/precise_values.h"

/* a + factor b1 - b2 */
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
