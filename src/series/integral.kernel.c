/* The integral of a series. Each coefficient is a difference of two of the series, and the
 * constant term then gives the value wanted at t = -1. */
#include "series/calculus.h"

#include "base/vector.h"
#include "series/short_lengths.h"

/* Coefficients first, first + 1, ... of a series, with 0 from `terms` on. */
static inline vec load_terms(const double *a, size_t stride, size_t first, size_t terms) {
    if (first >= terms)
        return vec_set(0);
    if (stride == 1)
        return vec_load_up_to(a + first, terms - first);
    double lanes[LANES];
    for (size_t i = 0; i < LANES; i++)
        lanes[i] = first + i < terms ? a[(first + i) * stride] : 0;
    return vec_load(lanes);
}

static inline void store_terms(double *b, size_t stride, size_t first, size_t terms, vec v) {
    if (stride == 1) {
        vec_store_up_to(b + first, terms - first, v);
        return;
    }
    double lanes[LANES];
    vec_store(lanes, v);
    for (size_t i = 0; i < LANES && first + i < terms; i++)
        b[(first + i) * stride] = lanes[i];
}

/* b(i) = (a(i-1) - a(i+1))/i * width/4, a vector of divisions at a time. */
static inline void integrate(size_t terms, const double *a, size_t a_stride, double width,
                             double at_min, double *b, size_t b_stride) {
    static const double signs[MAX_LANES] = {1, -1, 1, -1, 1, -1, 1, -1};
    size_t i = whole_vectors(terms) - LANES + 1;
    vec above = load_terms(a, a_stride, i + 1, terms), last_below = vec_set(0);
    vec alternating[SUM_VECTORS]; /* turning round, so that the last block joins the first sum */
    for (size_t v = 0; v < SUM_VECTORS; v++)
        alternating[v] = vec_set(0);
    for (;; i -= LANES) {
        const vec below = load_terms(a, a_stride, i - 1, terms);
        const vec block = (below - above) / vec_count_from(i) * (0.25 * width);
        const vec oldest = alternating[SUM_VECTORS - 1];
        for (size_t v = SUM_VECTORS - 1; v > 0; v--)
            alternating[v] = alternating[v - 1];
        alternating[0] = LANES % 2 ? block - oldest : block + oldest;
        /* The store may overwrite a(i-1) and a(i), which the next block needs. With one lane the
         * store before it may already have overwritten a(i). */
        if (i > 1)
            above = LANES > 1 ? load_terms(a, a_stride, i + 1 - LANES, terms) : last_below;
        last_below = below;
        store_terms(b, b_stride, i, terms + 1, block);
        if (i == 1)
            break;
    }
    /* The value at t = -1 is b(0)/2 - b(1) + b(2) - ... */
    for (size_t v = 0; v < SUM_VECTORS; v++)
        alternating[v] *= vec_load(signs);
    b[0] = 2 * (at_min + total_of_vectors(alternating));
}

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
