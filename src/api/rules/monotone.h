/* The monotone Hermite cubics. */
#ifndef CHEBPORT_API_RULES_MONOTONE_H
#define CHEBPORT_API_RULES_MONOTONE_H

#include "api/rules/call.h"

typedef struct {
    chebport_int n;
    const double *x, *f, *d;
} monotone_arguments;

/* e01bef and e01bec */
INTERNAL void chebport_run_monotone_slopes(nag_call call, chebport_int n, const double *x,
                                           const double *f, double *d);

/* e01bgf and e01bgc; with pd NULL, e01bff and e01bfc. */
INTERNAL void chebport_run_monotone_values(nag_call call, const monotone_arguments *given,
                                           chebport_int m, const double *px, double *pf,
                                           double *pd);

/* From a to b. */
INTERNAL void chebport_run_monotone_integral(nag_call call, const monotone_arguments *given,
                                             double a, double b, double *integral);

#endif
