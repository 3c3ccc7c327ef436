/* The values of the factor nu, and the Chebyshev series of mu + nu g.
 *
 * g is the sum of c[j] p(j), where the p(j) obey a three-term recurrence. The products nu p(j) obey
 * the same recurrence, so it is started from the series of nu p(0), and each c[j] nu p(j) is added
 * to the fit before it.
 *
 * Where nu is small the p(j) are huge, and in double they would magnify the rounding errors of its
 * series until the constraints were lost. So the recurrence runs in double-double. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "fit/constraint_factor.h"

#include "series/interval_map.h"

/* The stride with which to take `count` roots, modulo count. It is coprime to count, so that each
 * is visited once. It is near count over the golden ratio, so that sorted roots are taken in a well
 * spread order, which keeps the partial products small. */
static size_t spreading_stride(size_t count) {
    for (size_t step = (size_t)(0.618 * (double)count) + 1;; step++) {
        size_t a = count, b = step;
        while (b > 0) {
            const size_t rest = a % b;
            a = b;
            b = rest;
        }
        if (a == 1)
            return step;
    }
}

void KERNEL(evaluate_factor)(const hermite_problem *constraints, const double *x, size_t count,
                             double *nu) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    const size_t points = constraints->points, step = spreading_stride(points);
    const double scale = 4 / interval_width(scaled.range);
    fill(nu, count, 1);
    for (size_t done = 0, f = 0; done < points; done++, f = (f + step) % points)
        for (chebport_int k = 0; k <= constraints->order[f]; k++)
            for (size_t i = 0; i < count; i++)
                nu[i] *= (x[i] * scaled.factor - constraints->x[f] * scaled.factor) * scale;
}

/* The Chebyshev series of two consecutive polynomials of a recurrence, filled out with zeros. */
typedef struct {
    dd_array last, before;
    size_t length; /* of the last */
} recurrence;

static inline dd element(dd_array a, size_t i) { return (dd){a.hi[i], a.lo[i]}; }

/* Advances to the next polynomial, ((t - alpha) last - beta before)/divisor, or to 0 if the divisor
 * is 0. Coefficient i of t p is (p[|i-1|] + p[i+1])/2. */
static void step_recurrence(recurrence *r, dd alpha, double beta, double divisor) {
    const dd_array p = r->last, next = r->before;
    const dd half = {0.5, 0}, zero = {0, 0}, safe_divisor = {unless_zero(divisor), 0};
    const size_t length = ++r->length;
    for (size_t i = 0; i < length; i++) {
        const dd below = element(p, i > 0 ? i - 1 : 1),
                 above = i + 1 < length ? element(p, i + 1) : zero;
        dd sum = dd_add_product((dd){-beta, 0}, element(next, i), zero);
        sum = dd_add_product((dd){-alpha.hi, -alpha.lo}, element(p, i), sum);
        sum = dd_add_product(half, above, dd_add_product(half, below, sum));
        sum = divisor > 0 ? dd_divide(sum, safe_divisor) : zero;
        next.hi[i] = sum.hi;
        next.lo[i] = sum.lo;
    }
    r->before = p;
    r->last = next;
}

void KERNEL(expand_with_factor)(const hermite_problem *constraints, const double *mu,
                                const orthogonal_fit *g, const curve_table *table,
                                double *scratch) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    const size_t n = constraints->conditions, points = constraints->points;
    const size_t step = spreading_stride(points);
    const size_t room = table->terms;
    recurrence r = {{scratch, scratch + room}, {scratch + 2 * room, scratch + 3 * room}, 1};
    fill(scratch, 4 * room, 0);
    /* Start from the constant p(0), and multiply it by each factor 2(t - root) of nu. */
    r.last.hi[0] = g->beta[0] > 0 ? 2 / unless_zero(g->beta[0]) : 0;
    for (size_t done = 0, f = 0; done < points; done++, f = (f + step) % points) {
        const dd root = precisely_normalised(constraints->x[f] * scaled.factor, scaled.range);
        for (chebport_int k = 0; k <= constraints->order[f]; k++)
            step_recurrence(&r, root, 0, 0.5);
    }
    /* The fit of degree n + j is that of the degree below, or at first mu, plus c[j] nu p(j). */
    for (size_t j = 0; j < g->terms; j++) {
        if (j > 0)
            step_recurrence(&r, (dd){g->alpha[j - 1], 0}, j > 1 ? g->beta[j - 1] : 0, g->beta[j]);
        for (size_t i = 0; i <= n + j; i++) {
            const double so_far = i == n + j ? 0
                                  : j == 0   ? mu[i]
                                             : *coefficient_of(table, n + j - 1, i);
            const double term = g->c[j] * (r.last.hi[i] + r.last.lo[i]);
            *coefficient_of(table, n + j, i) = so_far + times_power_of_two(term, g->value_exponent);
        }
    }
}
