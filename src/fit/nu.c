/* Where nu is small the polynomials p(j) are huge, and in double they would magnify the rounding
 * errors of its series until the constraints were lost. So nu p(j) is formed in double-double. */
#define ONE_LANE
#include "fit/nu.h"

#include "series/interval_map.h"

/* A step that visits each of `count` roots once and keeps the partial products of sorted roots
 * small: about count over the golden ratio, and coprime to it. */
static size_t scattering_step(size_t count) {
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

void chebport_evaluate_nu(const hermite_problem *constraints, const double *x, size_t count,
                          double *nu) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    const size_t points = constraints->points, step = scattering_step(points);
    const double scale = 4 / interval_width(scaled.range);
    fill(nu, count, 1);
    for (size_t done = 0, f = 0; done < points; done++, f = (f + step) % points)
        for (chebport_int k = 0; k <= constraints->order[f]; k++)
            for (size_t i = 0; i < count; i++)
                nu[i] *= (x[i] * scaled.factor - constraints->x[f] * scaled.factor) * scale;
}

/* Two consecutive polynomials of a three-term recurrence, filled out with zeros. */
typedef struct {
    dd_array last, before;
    size_t length; /* of the last */
} recurrence;

static dd element(dd_array a, size_t i) { return (dd){a.hi[i], a.lo[i]}; }

/* a b + c, renormalised. */
static dd add_product(dd a, dd b, dd c) {
    const dd sum = dd_mul_add(a.hi, b.hi, c.hi);
    return dd_sum(sum.hi, sum.lo + c.lo + (a.hi * b.lo + a.lo * b.hi));
}

/* The next is ((t - alpha) last - beta before)/divisor. */
static void step_recurrence(recurrence *r, dd alpha, double beta, double divisor) {
    const dd_array p = r->last, next = r->before;
    const dd half = {0.5, 0}, zero = {0, 0};
    r->length++;
    for (size_t i = 0; i < r->length; i++) {
        dd sum = add_product((dd){-beta, 0}, element(next, i), zero);
        sum = add_product((dd){-alpha.hi, -alpha.lo}, element(p, i), sum);
        sum = add_product(half, element(p, i > 0 ? i - 1 : 1), sum);
        sum = add_product(half, i + 1 < r->length ? element(p, i + 1) : zero, sum);
        sum = divisor > 0 ? dd_divide(sum, (dd){divisor, 0}) : zero;
        next.hi[i] = sum.hi;
        next.lo[i] = sum.lo;
    }
    r->before = p;
    r->last = next;
}

/* Leaves the series of `constant` times nu as the last polynomial. */
static recurrence start_with_nu(const hermite_problem *constraints, double constant, size_t room,
                                double *scratch) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    const size_t points = constraints->points, step = scattering_step(points);
    recurrence r = {{scratch, scratch + room}, {scratch + 2 * room, scratch + 3 * room}, 1};
    fill(scratch, 4 * room, 0);
    r.last.hi[0] = 2 * constant;
    for (size_t done = 0, f = 0; done < points; done++, f = (f + step) % points) {
        const dd root = precisely_normalised(constraints->x[f] * scaled.factor, scaled.range);
        for (chebport_int k = 0; k <= constraints->order[f]; k++)
            step_recurrence(&r, root, 0, 0.5);
    }
    return r;
}

void chebport_expand_with_nu(const hermite_problem *constraints, const double *mu,
                             const orthogonal_fit *g, const curve_table *table, double *scratch) {
    const size_t n = constraints->conditions;
    recurrence r =
        start_with_nu(constraints, g->beta[0] > 0 ? 1 / g->beta[0] : 0, table->terms, scratch);
    for (size_t j = 0; j < g->terms; j++) {
        if (j > 0)
            step_recurrence(&r, (dd){g->alpha[j - 1], 0}, j > 1 ? g->beta[j - 1] : 0, g->beta[j]);
        for (size_t i = 0; i <= n + j; i++) {
            double *const coefficient = table->a + n + j + i * table->lda;
            const double so_far = i == n + j ? 0 : j == 0 ? mu[i] : coefficient[-1];
            *coefficient = so_far + times_power_of_two(g->c[j] * (r.last.hi[i] + r.last.lo[i]),
                                                       g->value_exponent);
        }
    }
}
