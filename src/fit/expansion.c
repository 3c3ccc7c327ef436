#include "fit/expansion.h"

expansion chebport_start_expansion(const orthogonal_fit *fit, const double *factor,
                                   size_t factor_terms, double *scratch) {
    const size_t room = factor_terms + fit->terms - 1;
    const expansion e = {fit, 0, factor_terms - 1, scratch, scratch + room, scratch + 2 * room};
    fill(scratch, 3 * room, 0);
    for (size_t i = 0; i < factor_terms; i++)
        e.previous[i] = factor != NULL ? factor[i] : 2;
    return e;
}

/* Overwrites p(j-2) with beta[j] p(j). Coefficient i of t p is (p[|i-1|] + p[i+1])/2. */
static void step_recurrence(const expansion *e, double alpha, double beta) {
    const double *const p = e->polynomial;
    for (size_t i = 0; i < e->length; i++) {
        const double t_p = 0.5 * (p[i > 0 ? i - 1 : 1] + (i + 1 < e->length ? p[i + 1] : 0));
        e->previous[i] = (t_p - alpha * p[i]) - beta * e->previous[i];
    }
}

void chebport_add_term(expansion *e) {
    const orthogonal_fit *const fit = e->fit;
    const size_t j = e->added++;
    e->length++;
    if (j > 0)
        step_recurrence(e, fit->alpha[j - 1], fit->beta[j - 1]);
    double *const next = e->previous;
    e->previous = e->polynomial;
    e->polynomial = next;
    for (size_t i = 0; i < e->length; i++) {
        next[i] = fit->beta[j] > 0 ? next[i] / fit->beta[j] : 0;
        e->sum[i] += fit->c[j] * next[i];
    }
}
