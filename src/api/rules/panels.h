/* The rules of the routines that sort scattered points into panels and fit them. Each routine
 * checks its counts, then the lengths of any workspace, and then runs. */
#ifndef CHEBPORT_API_RULES_PANELS_H
#define CHEBPORT_API_RULES_PANELS_H

#include "api/rules/bicubics.h"
#include "bicubic/fit.h"

/* e02zaf and e02zac. The first checks px, py and m. The second checks the inner knots, writes the
 * lists, and ends the call. */
INTERNAL bool chebport_check_sort_counts(nag_call call, chebport_int px, chebport_int py,
                                         chebport_int m);
INTERNAL void chebport_run_sort(nag_call call, const panel_lists *lists, chebport_int *point);

/* The arguments of e02daf and e02dac. */
typedef struct {
    scattered_points points;
    size_t px, py;
    double *lamda, *mu;
    const chebport_int *point;
    double eps, *dl, *c, *sigma;
    chebport_int *rank;
} panel_fit_arguments;

/* Checks m, px and py. */
INTERNAL bool chebport_check_panel_fit_counts(nag_call call, chebport_int m, chebport_int px,
                                              chebport_int py);

/* The doubles of workspace that the fit needs. */
INTERNAL extent chebport_panel_fit_workspace(extent px, extent py);

/* Checks the knots, lists and weights, fits, and ends the call. A refusal leaves the arguments as
 * they were. */
INTERNAL void chebport_run_panel_fit(nag_call call, const panel_fit_arguments *given, double *work);

#endif
