#include "api/rules/splines.h"

#include "api/rules/points.h"

static bool check_inner_knots(nag_call call, const spline_fit *fit) {
    const elements inner = {knots_name(call), fit->t, 4, fit->knots - 4};
    const double first = fit->x[0], last = fit->x[fit->points - 1];
    for (size_t j = inner.first; j < inner.end; j++)
        if (!isless(first, fit->t[j]) || !isless(fit->t[j], last))
            return FAIL(call, FAULT(1, NE_KNOTS_OUTSIDE_DATA_INTVL),
                        "On entry, %s; an inner knot must lie strictly between the first x, %s, "
                        "and the last, %s.",
                        ELEMENT_IS(call, inner.name, fit->t, j), REAL(first), REAL(last));
    return check_not_decreasing(call, FAULT(1, NE_NOT_INCREASING), inner);
}

/* Checks that the fit is unique. */
static bool check_schoenberg_whitney(nag_call call, const spline_fit *fit) {
    const size_t j = chebport_first_unmatched_b_spline(fit), last_inner = fit->knots - 5;
    return j == fit->knots - 4 ||
           FAIL(call, FAULT(5, NE_SW_COND_FAIL),
                "On entry, the knots are too crowded for a unique fit: the B-spline from %s = %s "
                "to %s = %s has no x of its own.",
                ELEMENT(call, knots_name(call), j), REAL(j < 4 ? fit->x[0] : fit->t[j]),
                ELEMENT(call, knots_name(call), j + 4),
                REAL(j + 4 > last_inner ? fit->x[fit->points - 1] : fit->t[j + 4]));
}

bool chebport_check_spline_fit(nag_call call, chebport_int m, chebport_int ncap7, spline_fit *fit) {
    fit->points = (size_t)m;
    fit->knots = (size_t)ncap7;
    if (!check_knot_count(call, 4, ncap7) ||
        !check_at_least(call, FAULT(4, NE_INT_ARG_LT), "m", m, 1) ||
        !chebport_check_positive(call, FAULT(2, NE_WEIGHTS_NOT_POSITIVE),
                                 all_of(named(call, "w", "weights"), fit->w, fit->points)) ||
        !check_not_decreasing(call, FAULT(3, NE_NOT_INCREASING), all_of("x", fit->x, fit->points)))
        return false;
    const size_t distinct =
        chebport_count_distinct(fit->x, fit->w, fit->points, NULL, 0, fit->knots - 4);
    if (distinct < fit->knots - 4)
        return FAIL(call, FAULT(4, NE_KNOTS_DISTINCT_ABSCI_CONS),
                    "On entry, %s = %lld; it must not exceed 4 plus the %lld distinct x.",
                    named(call, "ncap7", "spline->n"), WHOLE(ncap7), WHOLE(distinct));
    return check_inner_knots(call, fit) && check_schoenberg_whitney(call, fit);
}

void chebport_run_spline_fit(nag_call call, const spline_fit *fit, double *c, double *ss,
                             spline_fit_scratch scratch) {
    const size_t j = chebport_fit_spline(fit, c, ss, scratch);
    if (j == fit->knots - 4)
        succeed(call);
    else
        chebport_fail(call, FAULT(5, NE_SW_COND_FAIL),
                      "The fit is singular in double: the knots crowd the points from %s to %s. "
                      "It is returned, but rounding alone can spoil it. Remove a knot there.",
                      ELEMENT_IS(call, knots_name(call), fit->t, j),
                      ELEMENT_IS(call, knots_name(call), fit->t, j + 4));
}

/* Checks that the four knots from `first` on, which are in order, are equal. */
static bool check_fourfold(nag_call call, const double *lamda, size_t first) {
    return lamda[first] == lamda[first + 3] ||
           FAIL(call, FAULT(2, NE_END_KNOTS_CONS),
                "On entry, %s and %s; the four knots at each end must be equal.",
                ELEMENT_IS(call, knots_name(call), lamda, first),
                ELEMENT_IS(call, knots_name(call), lamda, first + 3));
}

void chebport_run_spline_integral(nag_call call, chebport_int ncap7, const double *lamda,
                                  const double *c, double *integral) {
    const b_spline s = {(size_t)ncap7, lamda, c};
    if (!check_knot_count(call, 1, ncap7) || !check_range(call, 2, s) ||
        !check_not_decreasing(call, FAULT(2, NE_NOT_INCREASING),
                              all_of(knots_name(call), lamda, s.knots)) ||
        !check_fourfold(call, lamda, 0) || !check_fourfold(call, lamda, s.knots - 4))
        return;
    *integral = chebport_whole_spline_integral(s);
    succeed(call);
}
