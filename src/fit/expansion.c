/* The Chebyshev series of the orthonormal polynomials, by running their recurrence
 *
 *     beta[j] p(j) = (t - alpha[j-1]) p(j-1) - beta[j-1] p(j-2),   p(0) = 1/beta[0],
 *
 * on coefficients. With the constant term doubled, coefficient i of t p is (p[|i-1|] + p[i+1])/2.
 */
#include "fit/expansion.h"

expansion chebport_start_expansion(const orthogonal_fit *fit, double *scratch) {
    fill(scratch, 3 * fit->terms, 0);
    return (expansion){fit, 0, scratch, scratch + fit->terms, scratch + 2 * fit->terms};
}

/* p(j) overwrites p(j-2). It is 0 if beta[j] is, which means that the data do not determine it. */
void chebport_expand_term(expansion *e) {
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
