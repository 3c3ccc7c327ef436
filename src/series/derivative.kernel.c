/* The derivative of a series, by the recurrence d(i-1) = d(i+1) + 2i a(i) from the top down. */
#include "series/calculus.h"

#include "base/vector.h"
#include "series/short_lengths.h"

/* d(i-1) = d(i+1) + i a(i), times 4/width only as it is stored, so that the rounding of that factor
 * does not accumulate. */
static inline void differentiate(size_t terms, const double *a, size_t a_stride, double width,
                                 double *d, size_t d_stride, double *at_min) {
    const double scale = 4 / width;
    size_t i = terms - 1;
    double degree = as_double(i);
    /* d(i) and d(i+1) for an even i, and a(i+1) - a(i+2) + ... */
    double even = 0, odd = 0, alternating = 0;
    if (i % 2 == 1) {
        alternating = a[i * a_stride];
        even = degree * alternating;
        d[i-- * d_stride] = 0;
        degree -= 1;
    }
    /* Four terms join the running sums in one addition each, which shortens the dependency chain
     * and halves their rounding errors. */
    for (; i >= 4; i -= 4) {
        const double *const top = a + (i - 3) * a_stride;
        const double a0 = top[3 * a_stride], a1 = top[2 * a_stride], a2 = top[a_stride],
                     a3 = top[0];
        const double p0 = degree * a0, p1 = (degree - 1) * a1;
        double *const out = d + (i - 3) * d_stride;
        out[3 * d_stride] = even * scale;
        out[2 * d_stride] = (odd + p0) * scale;
        out[d_stride] = (even + p1) * scale;
        odd += mul_add(degree - 2, a2, p0);
        even += mul_add(degree - 3, a3, p1);
        out[0] = odd * scale;
        alternating += (a1 - a0) + (a3 - a2);
        degree -= 4;
    }
    if (i == 2) {
        const double a2 = a[2 * a_stride], a1 = a[a_stride];
        d[2 * d_stride] = even * scale;
        d[d_stride] = (odd + 2 * a2) * scale;
        even += a1;
        alternating += a1 - a2;
    }
    const double value = 0.5 * a[0] - alternating;
    d[0] = even * scale;
    *at_min = value;
}

static OUT_OF_LINE void differentiate_any(const double *a, size_t a_stride, size_t terms,
                                          double width, double *d, size_t d_stride,
                                          double *at_min) {
    differentiate(terms, a, a_stride, width, d, d_stride, at_min);
}

void KERNEL(differentiate)(const double *a, size_t a_stride, size_t terms, double width, double *d,
                           size_t d_stride, double *at_min) {
    switch ((a_stride | d_stride) == 1 ? terms : 0) {
        SHORT_LENGTH_CASES(differentiate, a, 1, width, d, 1, at_min);
    default:
        differentiate_any(a, a_stride, terms, width, d, d_stride, at_min);
    }
}
