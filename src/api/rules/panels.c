#include "api/rules/panels.h"

bool chebport_check_sort_counts(nag_call call, chebport_int px, chebport_int py, chebport_int m) {
    return check_at_least(call, FAULT(2, NE_INT), "px", px, 8) &&
           check_at_least(call, FAULT(2, NE_INT), "py", py, 8) &&
           check_at_least(call, FAULT(2, NE_INT), "m", m, 1);
}

static elements inner_knots(const char *name, knot_set k) {
    return (elements){name, k.t, 4, k.count - 4};
}

void chebport_run_sort(nag_call call, const panel_lists *lists, chebport_int *point) {
    const fault disorder = {1, NE_NOT_NON_DECREASING};
    if (!check_not_decreasing(call, disorder, inner_knots("lamda", lists->in_x)) ||
        !check_not_decreasing(call, disorder, inner_knots("mu", lists->in_y)))
        return;
    chebport_sort_into_panels(lists, point);
    succeed(call);
}

bool chebport_check_panel_fit_counts(nag_call call, chebport_int m, chebport_int px,
                                     chebport_int py) {
    return check_at_least(call, FAULT(4, NE_INT), "m", m, 2) &&
           check_knot_counts(call, FAULT(4, NE_INT), &(bicubic_argument){.px = px, .py = py});
}

/* c and dl wait in the workspace until the rank is known not to be 0. */
extent chebport_panel_fit_workspace(extent px, extent py) {
    const extent terms = extent_product(px - 4, py - 4);
    return extent_linear(2, terms, panel_fit_scratch(terms, extent_linear(3, py - 4, 4)));
}

/* Checks that the inner knots of one direction are in order and inside the data, whose span it also
 * finds. */
static bool check_inner_knots(nag_call call, int axis, knot_set k, elements data, interval *span) {
    const fault misplaced = {1, NE_KNOTS_CONS};
    const elements inner = inner_knots(knots_name_in(call, axis), k);
    if (!check_not_decreasing(call, misplaced, inner) ||
        !chebport_check_finite(call, misplaced, data))
        return false;
    *span = span_of(data.x, data.end);
    return chebport_check_inside(call, misplaced, inner, *span);
}

/* Checks that no five knots will coincide once the outer ones are set to the ends of the span. */
static bool check_multiplicity(nag_call call, int axis, knot_set k, interval span) {
    for (size_t j = 0; j + 4 < k.count; j++) {
        const double first = j < 4 ? span.min : k.t[j],
                     last = j + 8 < k.count ? k.t[j + 4] : span.max;
        if (first == last)
            return FAIL(call, FAULT(2, NE_KNOTS_COINCIDE),
                        "On entry, the five knots from %s on would all be %s, since the outer four "
                        "are set to the extremes of the data; at most four may coincide.",
                        ELEMENT(call, knots_name_in(call, axis), j), REAL(first));
    }
    return true;
}

/* Checks that the caller's lists hold each point once, in its own panel. A point has one panel, so
 * it can be listed twice only in a cycle, which makes the count too large. */
static bool check_lists(nag_call call, const panel_lists *p) {
    const fault unsorted = {3, NE_PANEL_ORDER};
    const char *const sorter = named(call, "e02zaf", "e02zac");
    const size_t m = p->points.count;
    size_t listed = 0;
    for (size_t panel = 0; panel < count_panels(p->in_x.count, p->in_y.count); panel++) {
        for (size_t link = m + panel; p->next[link] != 0; link = (size_t)p->next[link] - 1) {
            const size_t i = (size_t)p->next[link] - 1;
            if (i >= m || panel_of(p, i) != panel || ++listed > m)
                return FAIL(call, unsorted,
                            "On entry, %s = %lld; that is no further point of panel %lld. Call %s "
                            "with these knots and points.",
                            ELEMENT(call, "point", link), WHOLE(p->next[link]), WHOLE(panel + 1),
                            sorter);
        }
    }
    return listed == m || FAIL(call, unsorted,
                               "On entry, point lists only %lld of the %lld points. Call %s with "
                               "these knots and points.",
                               WHOLE(listed), WHOLE(m), sorter);
}

static bool check_weights(nag_call call, const scattered_points *points) {
    const fault useless = {5, NE_WEIGHT_ZERO};
    return chebport_check_finite(call, useless, all_of("w", points->w, points->count)) &&
           (largest_modulus(points->w, points->count) > 0 ||
            FAIL(call, useless, "On entry, every weight is 0."));
}

/* Exchanges the outer knots with these eight, so that a second exchange restores them. */
static void exchange_ends(double *t, size_t count, double ends[8]) {
    for (size_t j = 0; j < 8; j++) {
        double *const knot = t + (j < 4 ? j : count - 8 + j), old;
        memcpy(&old, knot, sizeof old); /* which may never have been set */
        memcpy(knot, ends + j, sizeof old);
        memcpy(ends + j, &old, sizeof old);
    }
}

void chebport_run_panel_fit(nag_call call, const panel_fit_arguments *given, double *work) {
    const scattered_points *const points = &given->points;
    const knot_set in_x = {given->px, given->lamda}, in_y = {given->py, given->mu};
    panel_fit fit = {.lists = {*points, in_x, in_y, given->point}, .eps = given->eps};
    interval x, y;
    if (!check_inner_knots(call, 0, in_x, all_of("x", points->x, points->count), &x) ||
        !check_inner_knots(call, 1, in_y, all_of("y", points->y, points->count), &y) ||
        !check_multiplicity(call, 0, in_x, x) || !check_multiplicity(call, 1, in_y, y) ||
        !check_lists(call, &fit.lists) || !check_weights(call, points))
        return;
    double ends[2][8];
    chebport_set_outer_knots(ends[0], 8, x);
    chebport_set_outer_knots(ends[1], 8, y);
    exchange_ends(given->lamda, given->px, ends[0]);
    exchange_ends(given->mu, given->py, ends[1]);
    chebport_measure_points(&fit);
    fit.unit = fit.scale.rms_weight;
    const size_t terms = terms_in(in_x) * terms_in(in_y);
    const size_t room = (size_t)chebport_panel_fit_workspace(given->px, given->py) - 2 * terms;
    const panel_results results = {.c = work, .sizes = work + terms, .spare = given->c};
    const panel_outcome outcome = chebport_fit_panels(&fit, results, work + 2 * terms, room);
    if (outcome.rank == 0) {
        exchange_ends(given->lamda, given->px, ends[0]);
        exchange_ends(given->mu, given->py, ends[1]);
        chebport_fail(call, FAULT(5, NE_WEIGHT_ZERO),
                      "On entry, eps = %s; it is so large that the rank is 0.", REAL(given->eps));
        return;
    }
    memcpy(given->c, work, terms * sizeof *work);
    memcpy(given->dl, work + terms, terms * sizeof *work);
    const fitted_spline fitted = chebport_fitted_points(&fit, given->c, NULL);
    *given->rank = (chebport_int)outcome.rank;
    *given->sigma = chebport_refine_squares(&fitted, outcome.found, REPORTED_ACCURACY).sum;
    succeed(call);
}
