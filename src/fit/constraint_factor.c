/* The values of the factor nu, and the series of its products with the orthogonal polynomials.
 *
 * Where nu is small the polynomials p(j) are huge, and in double they would magnify the rounding
 * errors of its series until the constraints were lost. So nu p(j) is formed in double-double. */
#include "base/one_lane.h"

#include "fit/constraint_factor.h"

#include "fit/recurrence.h"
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

void chebport_evaluate_factor(const hermite_problem *constraints, const double *x, size_t count,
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

void chebport_expand_with_factor(const hermite_problem *constraints, const double *mu,
                                 const orthogonal_fit *g, const curve_table *table,
                                 double *scratch) {
    const scaled_interval scaled = interval_scaled(constraints->range);
    const size_t n = constraints->conditions, points = constraints->points;
    const size_t step = scattering_step(points);
    recurrence r = chebport_start_recurrence(g, table->terms, true, scratch);
    for (size_t done = 0, f = 0; done < points; done++, f = (f + step) % points) {
        const dd root = precisely_normalised(constraints->x[f] * scaled.factor, scaled.range);
        for (chebport_int k = 0; k <= constraints->order[f]; k++)
            chebport_step_recurrence(&r, root.hi, root.lo, 0, 0.5);
    }
    for (size_t j = 0; j < g->terms; j++) {
        reach_polynomial(&r, g, j);
        for (size_t i = 0; i <= n + j; i++) {
            const double so_far = i == n + j ? 0
                                  : j == 0   ? mu[i]
                                             : *coefficient_of(table, n + j - 1, i);
            const double term = g->c[j] * (r.last.hi[i] + r.last.lo[i]);
            *coefficient_of(table, n + j, i) = so_far + times_power_of_two(term, g->value_exponent);
        }
    }
}
