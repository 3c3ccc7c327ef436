/* Double-double arithmetic: a number is the unevaluated sum hi + lo, good to about 2^-104. It is
 * normalised if lo is no more than a rounding error of hi. Results are not renormalised unless that
 * is said, since no chain of operations here is long enough to need it. Every operation must be
 * rounded as written: see compiler.h.
 *
 * See T. J. Dekker, "A floating-point technique for extending the available precision" (1971), and
 * D. E. Knuth, "The Art of Computer Programming", volume 2, section 4.2.2. */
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

/* a + b exactly, by Knuth's two-sum. a_part and b_part are what the rounded sum holds of each term,
 * so what is left of the two is its error. */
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

/* a b + c for three doubles. This is the two-sum of c and the rounded product, whose last step uses
 * the exact product and so takes in its rounding error too. */
static inline dd dd_mul_add(vec a, vec b, vec c) {
    c = rounded(c);
    const vec sum = rounded(a * b) + c, product_part = sum - c, c_part = sum - product_part;
    return (dd){sum, vec_exact_mul_sub(a, b, product_part) + (c - c_part)};
}

/* a b. The product of the low parts is too small to matter. */
static inline dd dd_multiply(dd a, dd b) {
    const vec product = rounded(a.hi * b.hi);
    return (dd){product, vec_exact_mul_sub(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi)};
}

/* a b + c, renormalised. */
static inline dd dd_add_product(dd a, dd b, dd c) {
    const dd sum = dd_mul_add(a.hi, b.hi, c.hi);
    return dd_sum(sum.hi, sum.lo + c.lo + (a.hi * b.lo + a.lo * b.hi));
}

/* a/b = q + (a - q b)/b, with q the quotient of the leading parts. b must be normalised. */
static inline dd dd_divide(dd a, dd b) {
    const vec quotient = a.hi / b.hi;
    const vec remainder = (a.lo - quotient * b.lo) - vec_exact_mul_sub(quotient, b.hi, a.hi);
    return (dd){quotient, remainder / b.hi};
}

#endif
