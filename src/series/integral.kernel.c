/* The integral of a Chebyshev series with coefficients a(k), on an interval of a given width.
 *
 * Since 2 Tk = T'(k+1)/(k+1) - T'(k-1)/(k-1), the integral has the coefficients
 *
 *     b(k) = (a(k-1) - a(k+1))/k * width/4    for k >= 1.
 *
 * See J. C. Mason and D. C. Handscomb, "Chebyshev Polynomials" (2003). They are found from the top
 * down, with four divisions at a time. The value at t = -1 is b(0)/2 - b(1) + b(2) - ..., and b(0)
 * is then chosen to make that the value which the caller wants. */
#include "series/calculus.h"

#include "base/vector_quad.h"
#include "series/short_lengths.h"

/* b(i+1) to b(i+4), where `block` is a(i) to a(i+3), `above` is a(i+4) to a(i+7), and `degrees` is
 * i + 1 to i + 4. */
static inline quad integral_block(quad block, quad above, quad degrees, double width) {
    const quad differences = quad_subtract(block, quad_join(quad_high(block), quad_low(above)));
    return quad_multiply(quad_divide(differences, degrees), quad_set(0.25 * width));
}

static SPECIALISED void integrate(size_t terms, const double *a, size_t a_stride, double width,
                                  double at_min, double *b, size_t b_stride) {
    size_t i = (terms - 1) / 4 * 4;
    quad above = quad_load(a + i * a_stride, a_stride, terms - i), degrees = quad_count_from(i + 1);
    quad total = integral_block(above, quad_set(0), degrees, width);
    quad_store(b + (i + 1) * b_stride, b_stride, terms - i, total);
    /* Storing b(i+1) may overwrite a(i) and those above it, so none of them is read again. */
    while (i > 0) {
        i -= 4;
        degrees = quad_subtract(degrees, quad_set(4));
        const quad block = quad_load(a + i * a_stride, a_stride, 4);
        const quad result = integral_block(block, above, degrees, width);
        quad_store(b + (i + 1) * b_stride, b_stride, 4, result);
        total = quad_add(total, result);
        above = block;
    }
    b[0] = 2 * (at_min + quad_alternating_sum(total));
}

/* KERNEL(integrate) for any length and strides. */
static OUT_OF_LINE void integrate_any(const double *a, size_t a_stride, size_t terms, double width,
                                      double at_min, double *b, size_t b_stride) {
    if ((a_stride | b_stride) == 1)
        integrate(terms, a, 1, width, at_min, b, 1);
    else
        integrate(terms, a, a_stride, width, at_min, b, b_stride);
}

void KERNEL(integrate)(const double *a, size_t a_stride, size_t terms, double width, double at_min,
                       double *b, size_t b_stride) {
    switch ((a_stride | b_stride) == 1 ? terms : 0) {
        SHORT_LENGTH_CASES(integrate, a, 1, width, at_min, b, 1);
    default:
        integrate_any(a, a_stride, terms, width, at_min, b, b_stride);
    }
}
