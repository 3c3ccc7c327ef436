/* Steps a three-term recurrence on Chebyshev coefficients: coefficient i of t p is
 * (p[|i-1|] + p[i+1])/2. */
#include "base/one_lane.h"

#include "fit/recurrence.h"

recurrence chebport_start_recurrence(const orthogonal_fit *fit, size_t room, bool precise,
                                     double *scratch) {
    recurrence r = {{scratch, NULL}, {scratch + room, NULL}, 1};
    if (precise) {
        r.last.lo = scratch + 2 * room;
        r.before.lo = scratch + 3 * room;
    }
    fill(scratch, (precise ? 4 : 2) * room, 0);
    r.last.hi[0] = fit->beta[0] > 0 ? 2 / unless_zero(fit->beta[0]) : 0;
    return r;
}

static dd element(dd_array a, size_t i) { return (dd){a.hi[i], a.lo != NULL ? a.lo[i] : 0}; }

void chebport_step_recurrence(recurrence *r, double alpha, double alpha_lo, double beta,
                              double divisor) {
    const dd_array p = r->last, next = r->before;
    const dd half = {0.5, 0}, zero = {0, 0};
    const double safe_divisor = unless_zero(divisor);
    const size_t length = ++r->length;
    for (size_t i = 0; i < length; i++) {
        const dd below = element(p, i > 0 ? i - 1 : 1),
                 above = i + 1 < length ? element(p, i + 1) : zero;
        if (p.lo == NULL) {
            const double sum = (0.5 * (below.hi + above.hi) - alpha * p.hi[i]) - beta * next.hi[i];
            next.hi[i] = divisor > 0 ? sum / safe_divisor : 0;
        } else {
            dd sum = dd_add_product((dd){-beta, 0}, element(next, i), zero);
            sum = dd_add_product((dd){-alpha, -alpha_lo}, element(p, i), sum);
            sum = dd_add_product(half, above, dd_add_product(half, below, sum));
            sum = divisor > 0 ? dd_divide(sum, (dd){safe_divisor, 0}) : zero;
            next.hi[i] = sum.hi;
            next.lo[i] = sum.lo;
        }
    }
    r->before = p;
    r->last = next;
}
