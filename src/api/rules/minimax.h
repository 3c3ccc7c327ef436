/* The rules of e02alf, e02acf and e02alc. */
#ifndef CHEBPORT_API_RULES_MINIMAX_H
#define CHEBPORT_API_RULES_MINIMAX_H

#include "api/rules/call.h"

/* The argument that gives the degree. `for_constant` is the value that asks for a constant: 0 where
 * it is the degree itself, and 1 in e02acf, where it is the number of terms. */
typedef struct {
    const char *name;
    chebport_int value, for_constant;
} degree_argument;

/* Checks the arguments, finds the minimax polynomial a and its deviation ref, and ends the call. */
INTERNAL void chebport_run_minimax(nag_call call, chebport_int n, const double *x, const double *y,
                                   degree_argument m, double *a, double *ref);

#endif
