/* The checks and warnings of the monotone Hermite cubics, in the order that the reference gives. */
#include "api/rules/monotone.h"

#include "api/rules/checks.h"

static inline bool check_points(nag_call call, chebport_int n, const double *x) {
    return check_at_least(call, FAULT(1, NE_INT_ARG_LT), "n", n, 2) &&
           check_increasing(call, FAULT(2, NE_NOT_MONOTONIC), all_of("x", x, (size_t)n));
}

static void warn_of_extrapolation(nag_call call, fault what, const char *name, double value,
                                  interval range) {
    chebport_fail(call, what,
                  "On entry, %s = %s lies outside the range of x, [%s, %s]. The end cubic is "
                  "continued, so every result is computed, but some may be unreliable.",
                  name, REAL(value), REAL(range.min), REAL(range.max));
}

void chebport_run_monotone_slopes(nag_call call, chebport_int n, const double *x, const double *f,
                                  double *d) {
    if (!check_points(call, n, x))
        return;
    BEST_KERNEL(monotone_slopes)((size_t)n, x, f, d);
    succeed(call);
}

void chebport_run_monotone_values(nag_call call, const monotone_arguments *given, chebport_int m,
                                  const double *px, double *pf, double *pd) {
    if (!check_points(call, given->n, given->x) ||
        !check_at_least(call, FAULT(3, NE_INT_ARG_LT), "m", m, 1))
        return;
    const monotone_curve curve = {(size_t)given->n, given->x, given->f, given->d};
    double outside;
    const size_t i = BEST_KERNEL(monotone_values)(&curve, (size_t)m, px, pf, pd, &outside);
    if (i == (size_t)m)
        succeed(call);
    else
        warn_of_extrapolation(call, FAULT(4, NW_EXTRAPOLATE), ELEMENT(call, "px", i), outside,
                              monotone_range(&curve));
}

void chebport_run_monotone_integral(nag_call call, const monotone_arguments *given, double a,
                                    double b, double *integral) {
    if (!check_points(call, given->n, given->x))
        return;
    const monotone_curve curve = {(size_t)given->n, given->x, given->f, given->d};
    const interval range = monotone_range(&curve);
    *integral = BEST_KERNEL(monotone_integral)(&curve, a, b);
    if (!interval_contains(range, a))
        warn_of_extrapolation(call, FAULT(3, NW_INTERVAL_EXTRAPOLATE), "a", a, range);
    else if (!interval_contains(range, b))
        warn_of_extrapolation(call, FAULT(3, NW_INTERVAL_EXTRAPOLATE), "b", b, range);
    else
        succeed(call);
}
