/* Double-double arithmetic: a number is the unevaluated sum hi + lo, good to about 2^-104.
 * Results are not renormalised unless that is said, since no chain here is long enough to need it.
 * Every operation must be rounded as written: see compiler.h. */
#ifndef CHEBPORT_BASE_DOUBLE_DOUBLE_H
#define CHEBPORT_BASE_DOUBLE_DOUBLE_H

#include "base/vector.h"

typedef struct {
    vec hi, lo;
} dd;

/* Element i is hi[i] + lo[i]. */
typedef struct {
    double *hi, *lo;
} dd_array;

/* x, hidden from a compiler that could otherwise fuse the product that made it into a later sum.
 * Only Clang needs that, and only where the machine has a fused multiply-add. */
static inline vec rounded(vec x) {
#ifndef CHEBPORT_CONTRACTION_IS_OFF
    HIDE(x);
#endif
    return x;
}

/* a + b exactly (Knuth). */
static inline dd dd_sum(vec a, vec b) {
    a = rounded(a);
    b = rounded(b);
    const vec sum = a + b, a_part = sum - b, b_part = sum - a_part;
    return (dd){sum, (a - a_part) + (b - b_part)};
}

/* a - b exactly. */
static inline dd dd_difference(vec a, vec b) {
    a = rounded(a);
    b = rounded(b);
    const vec difference = a - b, a_part = difference + b, b_part = a_part - difference;
    return (dd){difference, (a - a_part) + (b_part - b)};
}

/* a b + c: Knuth's sum, with the error of the product folded into its last step. */
static inline dd dd_mul_add(vec a, vec b, vec c) {
    c = rounded(c);
    const vec sum = rounded(a * b) + c, product_part = sum - c, c_part = sum - product_part;
    return (dd){sum, vec_exact_mul_sub(a, b, product_part) + (c - c_part)};
}

static inline dd dd_multiply(dd a, dd b) {
    const vec product = rounded(a.hi * b.hi);
    return (dd){product, vec_exact_mul_sub(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi)};
}

/* a b + c, renormalised. */
static inline dd dd_add_product(dd a, dd b, dd c) {
    const dd sum = dd_mul_add(a.hi, b.hi, c.hi);
    return dd_sum(sum.hi, sum.lo + c.lo + (a.hi * b.lo + a.lo * b.hi));
}

/* b must be normalised. */
static inline dd dd_divide(dd a, dd b) {
    const vec quotient = a.hi / b.hi;
    const vec remainder = (a.lo - quotient * b.lo) - vec_exact_mul_sub(quotient, b.hi, a.hi);
    return (dd){quotient, remainder / b.hi};
}

#endif
