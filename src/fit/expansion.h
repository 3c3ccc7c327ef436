/* An orthogonal fit in Chebyshev form, a term at a time. */
#ifndef CHEBPORT_FIT_EXPANSION_H
#define CHEBPORT_FIT_EXPANSION_H

#include "fit/recurrence.h"

typedef struct {
    const orthogonal_fit *fit;
    size_t added;           /* terms so far, and coefficients in each series */
    double *sum;            /* of those terms, over 2^value_exponent */
    recurrence polynomials; /* the last is the p(j) last added */
} expansion;

/* scratch has 3 fit->terms doubles. */
static inline expansion start_expansion(const orthogonal_fit *fit, double *scratch) {
    fill(scratch, fit->terms, 0);
    return (expansion){fit, 0, scratch,
                       chebport_start_recurrence(fit, fit->terms, false, scratch + fit->terms)};
}

static inline void add_term(expansion *e) {
    const size_t j = e->added++;
    reach_polynomial(&e->polynomials, e->fit, j);
    for (size_t i = 0; i <= j; i++)
        e->sum[i] += e->fit->c[j] * e->polynomials.last.hi[i];
}

/* Coefficient i of the sum so far, in the caller's units. */
static inline double expansion_coefficient(const expansion *e, size_t i) {
    return times_power_of_two(e->sum[i], e->fit->value_exponent);
}

#endif
