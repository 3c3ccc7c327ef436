/* The values of a series at many points, by the recurrence in clenshaw.h, with one point in each
 * lane and several vectors in flight. */
#include "series/evaluate.h"

#include "series/clenshaw.h"

static bool evaluate_groups(const double *a, size_t terms, interval range, size_t groups,
                            const double *x, double *y) {
    const scaled_interval scaled = interval_scaled(range);
    const clenshaw_series series = clenshaw_of(a, 1, terms);
    const vec min = vec_set(range.min), max = vec_set(range.max);
    bool all_inside = true;
    for (; groups > 0; groups--, x += GROUP, y += GROUP) {
        vec_mask inside[IN_FLIGHT];
        clenshaw_point at[IN_FLIGHT];
        clenshaw_parts sum[IN_FLIGHT];
        for (size_t v = 0; v < IN_FLIGHT; v++) {
            const vec point = vec_load(x + v * LANES);
            inside[v] = vec_within(point, min, max);
            all_inside &= vec_all(inside[v]);
            /* A point outside could overflow, so its lane works on min instead. */
            at[v] =
                clenshaw_in(scaled.range, vec_select(inside[v], point, min) * scaled.factor, terms);
        }
        clenshaw(&series, IN_FLIGHT, at, sum);
        for (size_t v = 0; v < IN_FLIGHT; v++)
            vec_store(y + v * LANES,
                      vec_select(inside[v], clenshaw_value(at[v].t, sum[v]), vec_set(QUIET_NAN)));
    }
    return all_inside;
}

bool KERNEL(evaluate_many)(const double *a, size_t terms, interval range, size_t points,
                           const double *x, double *y) {
    const size_t rest = points % GROUP, whole = points - rest;
    bool all_inside = evaluate_groups(a, terms, range, whole / GROUP, x, y);
    if (rest > 0) {
        double last[GROUP];
        fill(last, GROUP, range.min);
        memcpy(last, x + whole, rest * sizeof *x);
        all_inside &= evaluate_groups(a, terms, range, 1, last, last);
        memcpy(y + whole, last, rest * sizeof *y);
    }
    return all_inside;
}
