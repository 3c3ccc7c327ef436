/* The rules of the polynomial surfaces. A routine checks its counts, then its workspace, and then
 * its points. Each check returns true, or reports the first fault that it finds and returns false.
 */
#ifndef CHEBPORT_API_RULES_SURFACES_H
#define CHEBPORT_API_RULES_SURFACES_H

#include "api/rules/points.h"
#include "fit/surface.h"
#include "series/surface_values.h"

/* The counts that e02caf and e02cac take. */
typedef struct {
    chebport_int n, k, l, inuxp1, inuyp1;
} surface_counts;

/* Checks the counts and stores them in `data`, whose arrays the caller has set. */
INTERNAL bool chebport_check_surface_counts(nag_call call, surface_counts counts,
                                            surface_data *data);

/* Checks the intervals, the abscissae, the weights and the factors. */
INTERNAL bool chebport_check_surface_points(nag_call call, const surface_data *data);

/* Checks the counts of e02cbf or e02cbc, in both of which mfirst and mlast count from 1. */
INTERNAL bool chebport_check_value_counts(nag_call call, chebport_int mfirst, chebport_int mlast,
                                          chebport_int k, chebport_int l);

/* Checks that both intervals are valid, and that y and every x lie in them. */
INTERNAL bool chebport_check_value_points(nag_call call, const surface *s, elements x, double y);

#endif
