/* The rules of the cubic splines, for both interfaces. Those of the evaluators are inline, because
 * programs call them for one point at a time. */
#ifndef CHEBPORT_API_RULES_SPLINES_H
#define CHEBPORT_API_RULES_SPLINES_H

#include "api/rules/checks.h"
#include "spline/fit.h"

/* The caller's name for the array of knots. */
static inline const char *knots_name(nag_call call) {
    return named(call, "lamda", "spline->lamda");
}

/* e01baf and e01bac. Each checks the count, finds its workspace, and checks the points. */
static inline bool check_spline_count(nag_call call, chebport_int m) {
    return check_at_least(call, FAULT(1, NE_INT_ARG_LT), "m", m, 4);
}

static inline bool check_spline_points(nag_call call, chebport_int m, const double *x) {
    return check_increasing(call, FAULT(2, NE_NOT_STRICTLY_INCREASING), all_of("x", x, (size_t)m));
}

/* e02baf and e02bac. Checks the data and the inner knots of a fit whose arrays are set, and sets
 * its counts. */
INTERNAL bool chebport_check_spline_fit(nag_call call, chebport_int m, chebport_int ncap7,
                                        spline_fit *fit);

/* Fits, and ends the call. The results stand even if it ends with a warning. */
INTERNAL void chebport_run_spline_fit(nag_call call, const spline_fit *fit, double *c, double *ss,
                                      spline_fit_scratch scratch);

/* Checks that there are at least eight knots. */
static inline bool check_knot_count(nag_call call, int ifail, chebport_int ncap7) {
    return check_at_least(call, FAULT(ifail, NE_INT_ARG_LT), named(call, "ncap7", "spline->n"),
                          ncap7, 8);
}

/* Checks that the spline's range is finite and not empty. */
static inline bool check_range(nag_call call, int ifail, b_spline s) {
    return interval_is_ordinary(spline_range(s)) || interval_is_valid(spline_range(s)) ||
           (chebport_refuse_range(call, FAULT(ifail, NE_SPLINE_RANGE_INVALID), knots_name(call),
                                  s.t, s.knots),
            false);
}

/* The same, and that x lies in it. */
static inline bool check_in_range(nag_call call, int ifail, b_spline s, double x) {
    return check_range(call, ifail, s) &&
           check_value_inside(call, FAULT(ifail, NE_ABSCI_OUTSIDE_KNOT_INTVL), "x", x,
                              spline_range(s));
}

/* e02bbf and e02bbc: checks, and sets s to the value at x, or to 0 on failure. */
static inline void run_spline_value(nag_call call, chebport_int ncap7, const double *lamda,
                                    const double *c, double x, double *s) {
    if (!check_knot_count(call, 2, ncap7) ||
        !check_in_range(call, 1, (b_spline){(size_t)ncap7, lamda, c}, x)) {
        *s = 0;
        return;
    }
    succeed(call);
    BEST_KERNEL(spline_value)((size_t)ncap7, lamda, c, x, s);
}

/* e02bcf and e02bcc: checks, and sets s to the value and three derivatives at x. */
static inline void run_spline_derivatives(nag_call call, chebport_int ncap7, const double *lamda,
                                          const double *c, double x, bool from_left, double s[4]) {
    const b_spline spline = {(size_t)ncap7, lamda, c};
    if (!check_knot_count(call, 1, ncap7) || !check_in_range(call, 2, spline, x))
        return;
    succeed(call);
    BEST_KERNEL(spline_derivatives)(spline.knots, lamda, c, x, from_left, s);
}

/* e02bdf and e02bdc: checks, and integrates over the spline's range. */
INTERNAL void chebport_run_spline_integral(nag_call call, chebport_int ncap7, const double *lamda,
                                           const double *c, double *integral);

#endif
