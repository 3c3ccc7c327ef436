/* The surfaces. Each routine checks the counts, finds its workspace, checks the points and runs. */
#ifndef CHEBPORT_API_RULES_SURFACES_H
#define CHEBPORT_API_RULES_SURFACES_H

#include "api/rules/points.h"
#include "fit/surface.h"
#include "series/surface_values.h"

/* e02caf and e02cac. */
typedef struct {
    chebport_int n, k, l, inuxp1, inuyp1;
} surface_counts;

/* Completes data that have their arrays. */
INTERNAL bool chebport_check_surface_counts(nag_call call, surface_counts counts,
                                            surface_data *data);
INTERNAL bool chebport_check_surface_points(nag_call call, const surface_data *data);

/* e02cbf and e02cbc, in both of which mfirst and mlast count from 1. */
INTERNAL bool chebport_check_value_counts(nag_call call, chebport_int mfirst, chebport_int mlast,
                                          chebport_int k, chebport_int l);
INTERNAL bool chebport_check_value_points(nag_call call, const surface *s, elements x, double y);

#endif
