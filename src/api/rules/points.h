/* Checks on sets of points, for the routines that interpolate or fit. */
#ifndef CHEBPORT_API_RULES_POINTS_H
#define CHEBPORT_API_RULES_POINTS_H

#include "api/rules/checks.h"
#include "interp/interpolate.h"

/* Requires that no order of derivative is negative. From the orders it sets the problem's number of
 * conditions, which are its values and derivatives, and its highest order. */
INTERNAL bool chebport_check_orders(nag_call call, hermite_problem *problem);

/* Requires a valid interval, and distinct points inside it. `outside` is the code for a
 * point that is not. */
INTERNAL bool chebport_check_nodes(nag_call call, int outside, const char *name,
                                   const hermite_problem *problem);

/* Counts, up to `enough`, the distinct sorted x that have a nonzero weight and are not among the
 * excluded points. */
INTERNAL size_t chebport_count_distinct(const double *x, const double *w, size_t count,
                                        const double *excluded, size_t excluded_count,
                                        size_t enough);

#endif
