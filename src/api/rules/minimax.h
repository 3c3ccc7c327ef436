/* e02alf, e02acf and e02alc. */
#ifndef CHEBPORT_API_RULES_MINIMAX_H
#define CHEBPORT_API_RULES_MINIMAX_H

#include "api/rules/call.h"

/* e02acf gives the number of terms, and the others the degree, which is one less. */
typedef struct {
    const char *name;
    chebport_int value, for_constant;
} degree_argument;

INTERNAL void chebport_run_minimax(nag_call call, chebport_int n, const double *x, const double *y,
                                   degree_argument m, double *a, double *ref);

#endif
