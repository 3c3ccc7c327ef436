/* The rules of the monotone Hermite cubics. Each function checks the arguments, computes the
 * results and reports the outcome, for both interfaces. */
#ifndef CHEBPORT_API_RULES_MONOTONE_H
#define CHEBPORT_API_RULES_MONOTONE_H

#include "api/rules/call.h"
#include "monotone/monotone.h"

typedef struct {
    chebport_int n;
    const double *x, *f, *d;
} monotone_arguments;

/* Finds the slopes d, for e01bef and e01bec. */
INTERNAL void chebport_run_monotone_slopes(nag_call call, chebport_int n, const double *x,
                                           const double *f, double *d);

/* Finds the values pf and the derivatives pd, for e01bgf and e01bgc. With pd NULL it serves e01bff
 * and e01bfc. */
INTERNAL void chebport_run_monotone_values(nag_call call, const monotone_arguments *given,
                                           chebport_int m, const double *px, double *pf,
                                           double *pd);

/* The same, but a call for one place first tries the kernel for that case. The arguments are copied
 * only if it declines, so that the usual path keeps them in registers. */
static inline void run_monotone_values(nag_call call, monotone_arguments given, chebport_int m,
                                       const double *px, double *pf, double *pd) {
    if (m == 1 && given.n >= 2 &&
        BEST_KERNEL(monotone_value)((size_t)given.n, given.x, given.f, given.d, *px, pf, pd))
        succeed(call);
    else
        chebport_run_monotone_values(
            call, &(monotone_arguments){given.n, given.x, given.f, given.d}, m, px, pf, pd);
}

/* Finds the integral from a to b, for e01bhf and e01bhc. */
INTERNAL void chebport_run_monotone_integral(nag_call call, const monotone_arguments *given,
                                             double a, double b, double *integral);

#endif
