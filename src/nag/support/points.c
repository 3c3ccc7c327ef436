#include "nag/support/points.h"

bool chebport_check_orders(nag_call call, const chebport_int *ip, size_t count,
                           order_totals *totals) {
    *totals = (order_totals){count, 0};
    for (size_t i = 0; i < count; i++) {
        if (ip[i] < 0)
            return FAIL(call, 2, "On entry, ip(%lld) = %lld; it must be at least 0.", WHOLE(i + 1),
                        WHOLE(ip[i]));
        totals->conditions = extent_sum(totals->conditions, (extent)ip[i]);
        totals->top_order = extent_max(totals->top_order, (extent)ip[i]);
    }
    return true;
}

/* The first position of a value, or count if it is absent. */
static size_t position_of(double value, const double *x, size_t count) {
    size_t i = 0;
    while (i < count && x[i] != value)
        i++;
    return i;
}

bool chebport_check_nodes(nag_call call, const char *name, const double *x, size_t count,
                          interval range) {
    if (!chebport_check_interval(call, 3, "x", range) ||
        !chebport_check_inside(call, 3, name, x, 0, count, range))
        return false;
    /* A point outside the span of those before it is new, so sorted points cost O(count). */
    interval span = {x[0], x[0]};
    for (size_t i = 1; i < count; i++) {
        if (x[i] > span.max) {
            span.max = x[i];
        } else if (x[i] < span.min) {
            span.min = x[i];
        } else {
            const size_t twin = position_of(x[i], x, i);
            if (twin < i)
                return FAIL(
                    call, 3,
                    "On entry, %s(%lld) = %s and %s(%lld) = %s; the points must be distinct.", name,
                    WHOLE(twin + 1), REAL(x[twin]), name, WHOLE(i + 1), REAL(x[i]));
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
