/* An orthogonal fit in Chebyshev form, a term at a time. */
#ifndef CHEBPORT_FIT_EXPANSION_H
#define CHEBPORT_FIT_EXPANSION_H

#include "fit/least_squares.h"

typedef struct {
    const orthogonal_fit *fit;
    size_t added, length; /* terms added; coefficients in sum and polynomial */
    double *sum;          /* of the terms added, times the factor, over 2^value_exponent */
    double *polynomial;   /* the last p(j) added, times the factor */
    double *previous;
} expansion;

/* Starts the expansion of g times a series `factor`, or of g alone if that is NULL and
 * factor_terms is 1. With L = factor_terms + fit->terms - 1, scratch has 3L doubles. */
expansion chebport_start_expansion(const orthogonal_fit *fit, const double *factor,
                                   size_t factor_terms, double *scratch);

void chebport_add_term(expansion *e);

/* Coefficient i of the sum so far, in the caller's units. */
static inline double expansion_coefficient(const expansion *e, size_t i) {
    return times_power_of_two(e->sum[i], e->fit->value_exponent);
}

#endif
