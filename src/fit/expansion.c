#include "fit/expansion.h"

expansion chebport_start_expansion(const orthogonal_fit *fit, double *scratch) {
    const expansion e = {fit, 0, scratch, scratch + fit->terms, scratch + 2 * fit->terms};
    fill(scratch, 3 * fit->terms, 0);
    e.previous[0] = 2; /* beta[0] p0 = 1 */
    return e;
}

/* Overwrites p(j-2) with beta[j] p(j). Coefficient i of t p is (p[|i-1|] + p[i+1])/2. */
static void step_recurrence(const expansion *e, double alpha, double beta) {
    const double *const p = e->polynomial;
    for (size_t i = 0; i < e->added; i++) {
        const double t_p = 0.5 * (p[i > 0 ? i - 1 : 1] + (i + 1 < e->added ? p[i + 1] : 0));
        e->previous[i] = (t_p - alpha * p[i]) - beta * e->previous[i];
    }
}

void chebport_add_term(expansion *e) {
    const orthogonal_fit *const fit = e->fit;
    const size_t j = e->added++;
    if (j > 0)
        step_recurrence(e, fit->alpha[j - 1], fit->beta[j - 1]);
    double *const next = e->previous;
    e->previous = e->polynomial;
    e->polynomial = next;
    for (size_t i = 0; i < e->added; i++) {
        next[i] = fit->beta[j] > 0 ? next[i] / fit->beta[j] : 0;
        e->sum[i] += fit->c[j] * next[i];
    }
}
