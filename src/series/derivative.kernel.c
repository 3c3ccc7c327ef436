/* The derivative of a Chebyshev series with coefficients a(k), on an interval of a given width.
 *
 * Since 2 Tk = T'(k+1)/(k+1) - T'(k-1)/(k-1), the derivative has the coefficients
 *
 *     d(i) = (4/width) S(i),    S(i) = p(i+1) + p(i+3) + ... = p(i+1) + S(i+2),    p(k) = k a(k).
 *
 * See J. C. Mason and D. C. Handscomb, "Chebyshev Polynomials" (2003). They are found from the top
 * down, in blocks of four:
 *
 *     S(i)   = S(i+4) + (p(i+1) + p(i+3)),    S(i+2) = S(i+4) + p(i+3),
 *     S(i+1) = S(i+5) + (p(i+2) + p(i+4)),    S(i+3) = S(i+5) + p(i+4).
 *
 * So a block waits for only one addition of the block above it. The factor 4/width is applied as
 * each sum is stored, so that its rounding error does not accumulate. The same pass finds the value
 * of the series at t = -1, which is a(0)/2 - a(1) + a(2) - ... */
#define QUAD_IN_HALVES
#include "series/calculus.h"

#include "base/vector_quad.h"
#include "series/short_lengths.h"

/* What the blocks from i up leave for the next. */
typedef struct {
    quad degrees;      /* i + 1 to i + 4 */
    quad_half carried; /* S(i) and S(i+1) */
    quad total;        /* lane r has a(i+1+r) + a(i+5+r) + ... */
} running_sums;

/* Lowers i by 4 and returns S(i) to S(i+3), where `block` is a(i+1) to a(i+4) for the new i. */
static inline quad next_sums(running_sums *s, quad block) {
    s->degrees = quad_subtract(s->degrees, quad_set(4));
    s->total = quad_add(s->total, block);
    const quad p = quad_multiply(s->degrees, block);
    /* These are p(i+1) + p(i+3), p(i+2) + p(i+4), S(i+2) and S(i+3). */
    const quad sums = quad_mul_add(s->degrees, block, quad_join(quad_high(p), s->carried));
    s->carried = half_add(s->carried, quad_low(sums));
    return quad_join(s->carried, quad_high(sums));
}

static SPECIALISED void differentiate(size_t terms, const double *a, size_t a_stride, double width,
                                      double *d, size_t d_stride, double *at_min) {
    const quad scale = quad_set(4 / width);
    const double half_a0 = 0.5 * a[0];
    /* The top block has `count` results, of which the last is 0. */
    size_t i = (terms - 1) / 4 * 4;
    const size_t count = terms - i;
    running_sums s;
    s.degrees = quad_count_from(i + 1);
    s.total = count > 1 ? quad_load(a + (i + 1) * a_stride, a_stride, count - 1) : quad_set(0);
    const quad p = quad_multiply(s.degrees, s.total);
    s.carried = half_add(quad_low(p), quad_high(p));
    const quad top = quad_multiply(quad_join(s.carried, quad_high(p)), scale);
    if (i == 0) {
        quad_store(d, d_stride, count, top);
    } else {
        /* Storing d(i) may overwrite a(i), so each block is stored after the next has been read. */
        quad block = quad_load(a + (i - 3) * a_stride, a_stride, 4);
        quad_store(d + i * d_stride, d_stride, count, top);
        for (i -= 4; i > 0; i -= 4) {
            const quad sums = next_sums(&s, block);
            block = quad_load(a + (i - 3) * a_stride, a_stride, 4);
            quad_store(d + i * d_stride, d_stride, 4, quad_multiply(sums, scale));
        }
        quad_store(d, d_stride, 4, quad_multiply(next_sums(&s, block), scale));
    }
    *at_min = half_a0 - quad_alternating_sum(s.total);
}

/* KERNEL(differentiate) for any length and strides. */
static OUT_OF_LINE void differentiate_any(const double *a, size_t a_stride, size_t terms,
                                          double width, double *d, size_t d_stride,
                                          double *at_min) {
    if ((a_stride | d_stride) == 1)
        differentiate(terms, a, 1, width, d, 1, at_min);
    else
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
