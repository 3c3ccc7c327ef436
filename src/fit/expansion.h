/* Rewrites a fit in orthogonal polynomials as a Chebyshev series, a term at a time. */
#ifndef CHEBPORT_FIT_EXPANSION_H
#define CHEBPORT_FIT_EXPANSION_H

#include "fit/least_squares.h"

/* Each series has as many coefficients as terms have been added, and then zeros. */
typedef struct {
    const orthogonal_fit *fit;
    size_t added;
    double *sum;           /* of those terms, over 2^value_exponent */
    double *last, *before; /* the last two p(j) */
} expansion;

/* An expansion with no terms yet, whose series lie in 3 fit->terms doubles of scratch. */
INTERNAL expansion chebport_start_expansion(const orthogonal_fit *fit, double *scratch);

/* Finds the series of the next p(j), and adds c[j] times that to the sum. */
INTERNAL void chebport_expand_term(expansion *e);

/* Coefficient i of the sum so far, in the caller's units. */
static inline double expansion_coefficient(const expansion *e, size_t i) {
    return times_power_of_two(e->sum[i], e->fit->value_exponent);
}

#endif
