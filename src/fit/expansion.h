/* An orthogonal fit in Chebyshev form, a term at a time. */
#ifndef CHEBPORT_FIT_EXPANSION_H
#define CHEBPORT_FIT_EXPANSION_H

#include "fit/least_squares.h"

typedef struct {
    const orthogonal_fit *fit;
    size_t added;       /* terms so far, and coefficients in each series */
    double *sum;        /* of those terms, over 2^value_exponent */
    double *polynomial; /* the last p(j) added */
    double *previous;
} expansion;

/* scratch has 3 fit->terms doubles. */
INTERNAL expansion chebport_start_expansion(const orthogonal_fit *fit, double *scratch);

INTERNAL void chebport_add_term(expansion *e);

/* Coefficient i of the sum so far, in the caller's units. */
static inline double expansion_coefficient(const expansion *e, size_t i) {
    return times_power_of_two(e->sum[i], e->fit->value_exponent);
}

#endif
