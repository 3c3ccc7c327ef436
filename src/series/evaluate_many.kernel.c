/* The values of a series at many points, by the recurrence in clenshaw.h, with one point in each
 * lane. */
#include "series/evaluate.h"

#include "series/clenshaw.h"
#include "series/short_lengths.h"

/* The even and the odd terms are summed in turn. That leaves registers for as many vectors as it
 * takes to hide the latency of a step. */
enum { CHAINS = LANES < 8 ? 6 : 12, BATCH = CHAINS * LANES };

static inline void sum_one_parity(const clenshaw_series *series, size_t parity,
                                  const clenshaw_point *at, vec *sum) {
    clenshaw_state state[CHAINS];
    UNROLLED
    for (size_t v = 0; v < CHAINS; v++)
        state[v] = clenshaw_start(series, parity, &at[v]);
    double above = series->top[parity];
    for (const double *a = series->a + series->below_top; a != series->a;) {
        a -= 4;
        UNROLLED
        for (size_t v = 0; v < CHAINS; v++)
            clenshaw_steps(&state[v], &at[v], above, a[2 + parity]);
        above = a[parity];
    }
    UNROLLED
    for (size_t v = 0; v < CHAINS; v++)
        sum[v] = clenshaw_finish(state[v], parity, &at[v], above);
}

/* A series, whose interval has been multiplied by `factor` to make it ordinary. */
typedef struct {
    clenshaw_series series;
    size_t terms;
    interval range;
    double factor;
} curve;

static OUT_OF_LINE void sum_batch(const clenshaw_series *series, const clenshaw_point *at,
                                  double *y) {
    vec even[CHAINS], odd[CHAINS];
    sum_one_parity(series, 0, at, even);
    sum_one_parity(series, 1, at, odd);
    for (size_t v = 0; v < CHAINS; v++)
        vec_store(y + v * LANES, clenshaw_value(at[v].t, (clenshaw_parts){even[v], odd[v]}));
}

static inline void sum_each(size_t terms, const double *a, size_t vectors, const clenshaw_point *at,
                            double *y) {
    const clenshaw_series series = clenshaw_of(a, 1, terms);
    for (size_t v = 0; v < vectors; v++) {
        clenshaw_parts sum;
        clenshaw(&series, 1, &at[v], &sum);
        vec_store(y + v * LANES, clenshaw_value(at[v].t, sum));
    }
}

/* Up to CHAINS vectors of points in the interval. */
static void evaluate_inside(const curve *c, size_t vectors, const double *x, double *y) {
    clenshaw_point at[CHAINS];
    for (size_t v = 0; v < vectors; v++)
        at[v] = clenshaw_in(c->range, vec_load(x + v * LANES), c->terms);
    switch (c->terms) {
        SHORT_LENGTH_CASES(sum_each, c->series.a, vectors, at, y);
    default:
        if (vectors == CHAINS)
            sum_batch(&c->series, at, y);
        else
            sum_each(c->terms, c->series.a, vectors, at, y);
    }
}

/* Up to a batch of points that may need scaling, or lie outside. Those could overflow, so their
 * lanes work on the lower end instead. */
static bool evaluate_with_care(const curve *c, interval range, size_t count, const double *x,
                               double *y) {
    const bool repays_a_batch = c->terms > SHORT_LENGTH && count > 2 * (size_t)LANES;
    const size_t padded = repays_a_batch ? BATCH : whole_vectors(count);
    double safe[BATCH];
    bool all_inside = true;
    const vec min = vec_set(range.min), max = vec_set(range.max);
    vec_mask inside[CHAINS];
    for (size_t v = 0; v < padded / LANES; v++) {
        const size_t i = v * LANES;
        const vec point = i < count ? vec_load_repeating(x + i, count - i) : min;
        inside[v] = vec_within(point, min, max);
        all_inside &= vec_all(inside[v]);
        vec_store(safe + i, c->factor * vec_select(inside[v], point, min));
    }
    evaluate_inside(c, padded / LANES, safe, safe);
    for (size_t i = 0; i < count; i += LANES)
        vec_store_up_to(y + i, count - i,
                        vec_select(inside[i / LANES], vec_load(safe + i), vec_set(QUIET_NAN)));
    return all_inside;
}

/* With one lane, a few places do not repay the staging of a batch. */
static inline void sum_singly(size_t terms, const double *a, interval range, size_t points,
                              const double *x, double *y) {
    for (size_t i = 0; i < points; i++) {
        const clenshaw_point at = clenshaw_in(range, vec_load(x + i), terms);
        sum_each(terms, a, 1, &at, y + i);
    }
}

bool KERNEL(evaluate_many)(const double *a, size_t terms, interval range, size_t points,
                           const double *x, double *y) {
    if (LANES == 1 && (terms <= SHORT_LENGTH || points < BATCH) && interval_is_ordinary(range) &&
        all_within(x, points, range.min, range.max)) {
        switch (terms) {
            SHORT_LENGTH_CASES(sum_singly, a, range, points, x, y);
        default:
            sum_singly(terms, a, range, points, x, y);
        }
        return true;
    }
    const scaled_interval scaled = interval_scaled(range);
    const curve c = {clenshaw_of(a, 1, terms), terms, scaled.range, scaled.factor};
    bool all_inside = true;
    for (size_t i = 0; i < points; i += BATCH) {
        const size_t count = min_size(BATCH, points - i);
        if (c.factor == 1 && count == BATCH && all_within(x + i, BATCH, range.min, range.max))
            evaluate_inside(&c, CHAINS, x + i, y + i);
        else if (c.factor == 1 && count % LANES == 0 && terms <= SHORT_LENGTH &&
                 all_within(x + i, count, range.min, range.max))
            evaluate_inside(&c, count / LANES, x + i, y + i);
        else
            all_inside &= evaluate_with_care(&c, range, count, x + i, y + i);
    }
    return all_inside;
}
