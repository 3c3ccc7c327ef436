/* Sorting scattered points into panels, and fitting them. Each routine checks its counts first. */
#ifndef CHEBPORT_API_RULES_PANELS_H
#define CHEBPORT_API_RULES_PANELS_H

#include "api/rules/bicubics.h"
#include "bicubic/fit.h"

/* e02zaf and e02zac */
INTERNAL bool chebport_check_sort_counts(nag_call call, chebport_int px, chebport_int py,
                                         chebport_int m);
INTERNAL void chebport_run_sort(nag_call call, const panel_lists *lists, chebport_int *point);

/* e02daf and e02dac */
typedef struct {
    scattered_points points;
    size_t px, py;
    double *lamda, *mu;
    const chebport_int *point;
    double eps, *dl, *c, *sigma;
    chebport_int *rank;
} panel_fit_arguments;

static inline bool check_panel_fit_counts(nag_call call, chebport_int m, chebport_int px,
                                          chebport_int py) {
    return check_at_least(call, FAULT(4, NE_INT), "m", m, 2) &&
           check_knot_counts(call, FAULT(4, NE_INT), &(bicubic_argument){.px = px, .py = py});
}

/* The results wait there until the rank is known not to be 0. */
static inline extent panel_fit_workspace(extent px, extent py) {
    const extent terms = extent_product(px - 4, py - 4);
    return extent_linear(2, terms, panel_fit_scratch(terms, extent_linear(3, py - 4, 4)));
}

INTERNAL void chebport_run_panel_fit(nag_call call, const panel_fit_arguments *given, double *work);

#endif
