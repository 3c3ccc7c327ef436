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
    for (const double *a = series->a + series->below_top; a != series->a; above = a[parity]) {
        a -= 4;
        UNROLLED
        for (size_t v = 0; v < CHAINS; v++)
            clenshaw_steps(&state[v], &at[v], above, a[2 + parity]);
    }
    UNROLLED
    for (size_t v = 0; v < CHAINS; v++)
        sum[v] = clenshaw_finish(state[v], parity, &at[v], above);
}

/* A series on an ordinary interval. */
typedef struct {
    clenshaw_series series;
    size_t terms;
    interval range;
} curve;

static inline bool batch_is_inside(const double *x, interval range) {
    bool inside = true;
    for (size_t i = 0; i < BATCH; i += LANES)
        inside &= vec_all(vec_within(vec_load(x + i), vec_set(range.min), vec_set(range.max)));
    return inside;
}

static OUT_OF_LINE void sum_batch(const clenshaw_series *series, const clenshaw_point *at,
                                  double *y) {
    vec even[CHAINS], odd[CHAINS];
    sum_one_parity(series, 0, at, even);
    sum_one_parity(series, 1, at, odd);
    for (size_t v = 0; v < CHAINS; v++)
        vec_store(y + v * LANES, clenshaw_value(at[v].t, (clenshaw_parts){even[v], odd[v]}));
}

static inline void sum_each(const double *a, size_t terms, size_t vectors, const clenshaw_point *at,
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
#define STRAIGHT(length) sum_each(c->series.a, length, vectors, at, y)
    switch (c->terms) {
        SHORT_LENGTH_CASES(STRAIGHT);
    default:
        if (vectors == CHAINS)
            sum_batch(&c->series, at, y);
        else
            sum_each(c->series.a, c->terms, vectors, at, y);
    }
}

/* Up to a batch of points that may need scaling, or lie outside. Those could overflow, so their
 * lanes work on the lower end instead. */
static bool evaluate_with_care(const curve *c, interval range, size_t count, const double *x,
                               double *y) {
    const double factor = interval_scaled(range).factor;
    const size_t padded = count <= 2 * (size_t)LANES ? whole_vectors(count) : BATCH;
    double safe[BATCH];
    bool all_inside = true;
    for (size_t i = 0; i < padded; i += LANES) {
        const vec min = vec_set(range.min),
                  point = i < count ? vec_load_repeating(x + i, count - i) : min;
        vec_store(safe + i,
                  factor * vec_select(vec_within(point, min, vec_set(range.max)), point, min));
    }
    evaluate_inside(c, padded / LANES, safe, safe);
    for (size_t i = 0; i < count; i += LANES) {
        const vec_mask inside = vec_within(vec_load_repeating(x + i, count - i), vec_set(range.min),
                                           vec_set(range.max));
        all_inside &= vec_all(inside);
        vec_store_up_to(y + i, count - i,
                        vec_select(inside, vec_load(safe + i), vec_set(QUIET_NAN)));
    }
    return all_inside;
}

bool KERNEL(evaluate_many)(const double *a, size_t terms, interval range, size_t points,
                           const double *x, double *y) {
    const curve c = {clenshaw_of(a, 1, terms), terms, interval_scaled(range).range};
    const bool is_ordinary = interval_is_ordinary(range);
    bool all_inside = true;
    for (size_t i = 0; i < points; i += BATCH) {
        if (is_ordinary && points - i >= BATCH && batch_is_inside(x + i, range))
            evaluate_inside(&c, CHAINS, x + i, y + i);
        else
            all_inside &= evaluate_with_care(&c, range, min_size(BATCH, points - i), x + i, y + i);
    }
    return all_inside;
}
