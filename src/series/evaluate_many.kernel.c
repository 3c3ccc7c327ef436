/* The values of a Chebyshev series at many points, with one point in each lane.
 *
 * Each point gets the arithmetic of evaluate.kernel.c, and so the same bits: Clenshaw's recurrence
 * split two ways for a short series (clenshaw.h), and four ways for a longer (clenshaw_four.h).
 * The points are taken in batches. All the points of a batch are checked and mapped before any is
 * summed, so that the divisions of the map do not hold up the recurrence. */
#include "series/evaluate.h"

#include "series/clenshaw_four.h"
#include "series/short_lengths.h"

/* Each step waits for the one before, so several recurrences run side by side: those of
 * RESIDUES_AT_ONCE residues at VECTORS_AT_ONCE vectors of points. The registers hold twelve of
 * them with AVX-512, eight with NEON, and otherwise six. */
enum {
    RESIDUES_AT_ONCE = IN_FLIGHT > 2 ? 4 : 1,
    VECTORS_AT_ONCE = LANES == 8      ? 3
                      : IN_FLIGHT > 2 ? 2
                                      : 6,
    BATCH = 96,
    BATCH_VECTORS = BATCH / LANES
};

/* Runs the four-way recurrence down to j = 1, for `residues` residues from `first` on and for
 * `vectors` vectors of points. The state of residue r at vector v is left in result[v][r]. */
static SPECIALISED void run_steps(const clenshaw_series *series, size_t first, size_t residues,
                                  size_t vectors, const four_way_point *at,
                                  clenshaw_state (*result)[4]) {
    const double *const a = series->a + first, *const top = series->top + first;
    const size_t last = series->below_top / 4, chains = residues * vectors;
    /* Chain k is that of residue first + k/vectors at vector k%vectors. */
    clenshaw_state state[RESIDUES_AT_ONCE * VECTORS_AT_ONCE];
    if (last % 2 == 1) {
        UNROLLED
        for (size_t k = 0; k < chains; k++)
            state[k] = clenshaw_start(&at[k % vectors].steps, top[k / vectors]);
    } else {
        UNROLLED
        for (size_t k = 0; k < chains; k++) {
            const vec start = vec_set(top[k / vectors]);
            state[k] = clenshaw_odd_step((clenshaw_state){start, start}, &at[k % vectors].steps,
                                         a[4 * (last - 1) + k / vectors]);
        }
    }
    /* The states are those at j, which is odd. */
    for (size_t j = (last - 1) | 1; j > 1; j -= 2) {
        UNROLLED
        for (size_t k = 0; k < chains; k++) {
            const clenshaw_point *const point = &at[k % vectors].steps;
            state[k] = clenshaw_even_step(state[k], point, a[4 * (j - 1) + k / vectors]);
            state[k] = clenshaw_odd_step(state[k], point, a[4 * (j - 2) + k / vectors]);
        }
    }
    UNROLLED
    for (size_t k = 0; k < chains; k++)
        result[k % vectors][first + k / vectors] = state[k];
}

/* Stores the values at `vectors` vectors of points, running `residues` residues at a time. */
static SPECIALISED void four_way_sums(const clenshaw_series *series, size_t residues,
                                      size_t vectors, const four_way_point *at, double *y) {
    clenshaw_state state[VECTORS_AT_ONCE][4];
    const double first_block[4] = {series->a[0], series->a[1], series->a[2], series->a[3]};
    for (size_t r = 0; r < 4; r += residues)
        run_steps(series, r, residues, vectors, at, state);
    for (size_t v = 0; v < vectors; v++)
        vec_store(y + v * LANES, four_way_value(&at[v], state[v], first_block, 1));
}

/* evaluate_inside for a series that is not short. */
static OUT_OF_LINE void sum_long(size_t terms, const double *a, interval range, size_t vectors,
                                 const double *x, double *y) {
    const clenshaw_series series = clenshaw_of(a, 1, terms);
    four_way_point at[BATCH_VECTORS];
    if (terms <= LONGEST_WITH_PLAIN_MAP) {
        for (size_t v = 0; v < vectors; v++)
            at[v] = four_way_in(range, vec_load(x + v * LANES));
    } else {
        for (size_t v = 0; v < vectors; v++)
            at[v] = four_way_at_precise(normalised_with_error(vec_load(x + v * LANES), range));
    }
    size_t v = 0;
    for (; v + VECTORS_AT_ONCE <= vectors; v += VECTORS_AT_ONCE)
        four_way_sums(&series, RESIDUES_AT_ONCE, VECTORS_AT_ONCE, at + v, y + v * LANES);
    for (; v < vectors; v++)
        four_way_sums(&series, 4, 1, at + v, y + v * LANES);
}

/* evaluate_inside for a short series. */
static SPECIALISED void sum_short(size_t terms, const double *a, interval range, size_t vectors,
                                  const double *x, double *y) {
    const clenshaw_series series = clenshaw_of(a, 1, terms);
    clenshaw_point at[BATCH_VECTORS];
    for (size_t v = 0; v < vectors; v++)
        at[v] = clenshaw_in(range, vec_load(x + v * LANES), terms);
    for (size_t v = 0; v < vectors; v++) {
        clenshaw_parts sum;
        clenshaw(&series, 1, &at[v], &sum);
        vec_store(y + v * LANES, clenshaw_value(at[v].t, sum));
    }
}

/* The values at up to BATCH_VECTORS whole vectors of points that lie in an ordinary interval. */
static void evaluate_inside(const double *a, size_t terms, interval range, size_t vectors,
                            const double *x, double *y) {
    switch (terms) {
        SHORT_LENGTH_CASES(sum_short, a, range, vectors, x, y);
    default:
        if (terms <= SHORT_LENGTH)
            sum_short(terms, a, range, vectors, x, y);
        else
            sum_long(terms, a, range, vectors, x, y);
    }
}

/* The values at from 1 to BATCH points. They need not fill their last vector or lie in the
 * interval, and the interval need not be ordinary. A point outside could overflow, so its lane
 * works on the lower end instead, and is then given NaN. Returns whether every point was inside. */
static OUT_OF_LINE bool evaluate_anywhere(const double *a, size_t terms, interval range,
                                          size_t count, const double *x, double *y) {
    const scaled_interval scaled = interval_scaled(range);
    const vec min = vec_set(range.min), max = vec_set(range.max);
    double safe[BATCH];
    vec_mask inside[BATCH_VECTORS];
    bool all_inside = true;
    size_t vectors = 0;
    do {
        const size_t i = vectors * LANES;
        const vec point = vec_load_repeating(x + i, count - i);
        inside[vectors] = vec_within(point, min, max);
        all_inside &= vec_all(inside[vectors]);
        vec_store(safe + i, scaled.factor * vec_select(inside[vectors], point, min));
    } while (++vectors * LANES < count);
    evaluate_inside(a, terms, scaled.range, vectors, safe, safe);
    for (size_t i = 0; i < count; i += LANES)
        vec_store_up_to(y + i, count - i,
                        vec_select(inside[i / LANES], vec_load(safe + i), vec_set(QUIET_NAN)));
    return all_inside;
}

bool KERNEL(evaluate_many)(const double *a, size_t terms, interval range, size_t points,
                           const double *x, double *y) {
    const bool ordinary = interval_is_ordinary(range);
    bool all_inside = true;
    for (size_t i = 0; i < points; i += BATCH) {
        const size_t count = min_size(BATCH, points - i);
        if (ordinary && count % LANES == 0 && all_within(x + i, count, range.min, range.max))
            evaluate_inside(a, terms, range, count / LANES, x + i, y + i);
        else
            all_inside &= evaluate_anywhere(a, terms, range, count, x + i, y + i);
    }
    return all_inside;
}
