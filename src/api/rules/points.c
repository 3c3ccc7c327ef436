#include "api/rules/points.h"

bool chebport_check_orders(nag_call call, hermite_problem *problem) {
    const char *const name = named(call, "ip", "p");
    extent conditions = problem->points, top_order = 0;
    for (size_t i = 0; i < problem->points; i++) {
        const chebport_int order = problem->order[i];
        if (order < 0)
            return check_at_least(call, FAULT(2, NE_INT_ARRAY), ELEMENT(call, name, i), order, 0);
        conditions = extent_sum(conditions, (extent)order);
        top_order = extent_max(top_order, (extent)order);
    }
    problem->conditions = (size_t)conditions;
    problem->top_order = (size_t)top_order;
    return conditions <= LARGEST_INTEGER ||
           FAIL(call, FAULT(1, NE_INT_ARRAY),
                "On entry, %s asks for more conditions than an integer can count.", name);
}

/* The first position of a value, or count if it is absent. */
static size_t position_of(double value, const double *x, size_t count) {
    size_t i = 0;
    while (i < count && x[i] != value)
        i++;
    return i;
}

bool chebport_check_nodes(nag_call call, int outside, const char *name,
                          const hermite_problem *problem) {
    const double *const x = problem->x;
    const size_t count = problem->points;
    if (!check_interval(call, 3, "x", problem->range) ||
        !chebport_check_inside(call, FAULT(3, outside), all_of(name, x, count), problem->range))
        return false;
    /* A point outside the span of those before it is new, so sorted points cost O(count). */
    interval span = {x[0], x[0]};
    for (size_t i = 1; i < count; i++) {
        if (x[i] > span.max) {
            span.max = x[i];
        } else if (x[i] < span.min) {
            span.min = x[i];
        } else {
            const size_t earlier = position_of(x[i], x, i);
            if (earlier < i)
                return FAIL(call, FAULT(3, NE_REAL_ARRAY),
                            "On entry, %s and %s; the points must be distinct.",
                            ELEMENT_IS(call, name, x, earlier), ELEMENT_IS(call, name, x, i));
        }
    }
    return true;
}

size_t chebport_count_distinct(const double *x, const double *w, size_t count,
                               const double *excluded, size_t excluded_count, size_t enough) {
    size_t distinct = 0;
    double last = QUIET_NAN;
    for (size_t i = 0; i < count && distinct < enough; i++) {
        if (w[i] != 0 && x[i] != last) {
            last = x[i];
            distinct += position_of(last, excluded, excluded_count) == excluded_count ? 1 : 0;
        }
    }
    return distinct;
}
