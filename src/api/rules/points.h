/* Checks on sets of points, for the routines that interpolate or fit. */
#ifndef CHEBPORT_API_RULES_POINTS_H
#define CHEBPORT_API_RULES_POINTS_H

#include "api/rules/checks.h"
#include "interp/interpolate.h"

/* Checks the orders, and counts the problem's conditions and its top order from them. */
INTERNAL bool chebport_check_orders(nag_call call, hermite_problem *problem);

/* The interval is valid, and the points are distinct and inside it. `outside` is the code for a
 * point that is not. */
INTERNAL bool chebport_check_nodes(nag_call call, int outside, const char *name,
                                   const hermite_problem *problem);

/* Counts, up to `enough`, the distinct sorted x that have a nonzero weight and are not among the
 * excluded points. */
INTERNAL size_t chebport_count_distinct(const double *x, const double *w, size_t count,
                                        const double *excluded, size_t excluded_count,
                                        size_t enough);

#endif
