/* Interpolation of scattered points on triangles. */
#ifndef CHEBPORT_API_RULES_TRIANGLES_H
#define CHEBPORT_API_RULES_TRIANGLES_H

#include "api/rules/call.h"

/* The data points. Their count is called m by the smooth routines, and n by the linear ones. */
typedef struct {
    const char *count_name;
    chebport_int count;
    const double *x, *y, *f;
} triangle_data;

/* e01saf and e01sjc; with grads NULL, e01eaf and e01eac, which have no f. */
INTERNAL void chebport_run_triangulation(nag_call call, const triangle_data *data,
                                         chebport_int *triang, double *grads);

/* e01sbf and e01skc */
INTERNAL void chebport_run_cubic_on_triangles(nag_call call, const triangle_data *data,
                                              const chebport_int *triang, const double *grads,
                                              double px, double py, double *pf);

/* e01ebf and e01ebc */
INTERNAL void chebport_run_linear_on_triangles(nag_call call, const triangle_data *data,
                                               const chebport_int *triang, chebport_int m,
                                               const double *px, const double *py, double *pf);

#endif
