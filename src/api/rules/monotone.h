/* The monotone Hermite cubics. */
#ifndef CHEBPORT_API_RULES_MONOTONE_H
#define CHEBPORT_API_RULES_MONOTONE_H

#include "api/rules/call.h"
#include "monotone/monotone.h"

typedef struct {
    chebport_int n;
    const double *x, *f, *d;
} monotone_arguments;

/* e01bef and e01bec */
INTERNAL void chebport_run_monotone_slopes(nag_call call, chebport_int n, const double *x,
                                           const double *f, double *d);

/* e01bgf and e01bgc; with pd NULL, e01bff and e01bfc. The second tries a short cut first. */
INTERNAL void chebport_run_monotone_values(nag_call call, const monotone_arguments *given,
                                           chebport_int m, const double *px, double *pf,
                                           double *pd);

static inline void run_monotone_values(nag_call call, monotone_arguments given, chebport_int m,
                                       const double *px, double *pf, double *pd) {
    if (m == 1 && given.n >= 2 &&
        BEST_KERNEL(monotone_value)((size_t)given.n, given.x, given.f, given.d, *px, pf, pd))
        succeed(call);
    else
        chebport_run_monotone_values(
            call, &(monotone_arguments){given.n, given.x, given.f, given.d}, m, px, pf, pd);
}

/* From a to b. */
INTERNAL void chebport_run_monotone_integral(nag_call call, const monotone_arguments *given,
                                             double a, double b, double *integral);

#endif
