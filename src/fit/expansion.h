/* An orthogonal fit in Chebyshev form, a term at a time. */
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

/* scratch has 3 fit->terms doubles. */
static inline expansion start_expansion(const orthogonal_fit *fit, double *scratch) {
    fill(scratch, 3 * fit->terms, 0);
    return (expansion){fit, 0, scratch, scratch + fit->terms, scratch + 2 * fit->terms};
}

/* Coefficient i of t p is (p[|i-1|] + p[i+1])/2. */
static inline void add_term(expansion *e) {
    const orthogonal_fit *const fit = e->fit;
    const size_t j = e->added++;
    const double divisor = unless_zero(fit->beta[j]), beta = j > 1 ? fit->beta[j - 1] : 0;
    double *const p = e->last, *const next = e->before;
    for (size_t i = 0; i <= j; i++) {
        const double times_t = j > 0 ? 0.5 * (p[i > 0 ? i - 1 : 1] + (i < j ? p[i + 1] : 0)) : 2;
        const double sum = j > 0 ? (times_t - fit->alpha[j - 1] * p[i]) - beta * next[i] : times_t;
        next[i] = fit->beta[j] > 0 ? sum / divisor : 0;
        e->sum[i] += fit->c[j] * next[i];
    }
    e->last = next;
    e->before = p;
}

/* Coefficient i of the sum so far, in the caller's units. */
static inline double expansion_coefficient(const expansion *e, size_t i) {
    return times_power_of_two(e->sum[i], e->fit->value_exponent);
}

#endif
