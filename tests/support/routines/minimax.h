/* The minimax polynomial, and Aitken's table. */
#ifndef TESTS_ROUTINES_MINIMAX_H
#define TESTS_ROUTINES_MINIMAX_H

#include "routine.h"

typedef struct {
    chebport_int n, m;
    const double *x, *y;
    double *a, *ref;
} minimax_call;

minimax_call prepare_e02alf(const samples *data, chebport_int m);

/* Requires e02acf to repeat a success, which is finite if the ordinates are. */
void verify_e02acf(const void *call);

/* It has no ifail, so run_e01aaf gives 1 where the twin refuses. */
typedef struct {
    chebport_int n;
    double x, *a, *b, *c;
} aitken_call;

aitken_call prepare_e01aaf(const double *a, const double *b, chebport_int n, double x);

/* src/api/derive writes the runs from the descriptions in minimax.c. */
/* clang-format off */
chebport_int run_e02alf(const minimax_call *c);
chebport_int run_e01aaf(const aitken_call *c);
/* clang-format on */
/* End of the runs. */

#endif
