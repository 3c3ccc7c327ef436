/* Checks on sets of points, for the routines that interpolate or fit. */
#ifndef CHEBPORT_NAG_SUPPORT_POINTS_H
#define CHEBPORT_NAG_SUPPORT_POINTS_H

#include "nag/support/checks.h"

typedef struct {
    extent conditions, top_order;
} order_totals;

/* Fails with error 2 on a negative order. */
INTERNAL bool chebport_check_orders(nag_call call, const chebport_int *ip, size_t count,
                                    order_totals *totals);

/* Fails with error 3 unless the interval is valid and the points are distinct and inside it. */
INTERNAL bool chebport_check_nodes(nag_call call, const char *name, const double *x, size_t count,
                                   interval range);

/* Counts, up to `enough`, the distinct sorted x that have a nonzero weight and are not among the
 * excluded points. */
INTERNAL size_t chebport_count_distinct(const double *x, const double *w, size_t count,
                                        const double *excluded, size_t excluded_count,
                                        size_t enough);

#endif
