/* The monotone cubics. */
#ifndef TESTS_ROUTINES_MONOTONE_H
#define TESTS_ROUTINES_MONOTONE_H

#include "routine.h"

/* e01bef writes new_d; the other three read d. */
typedef struct {
    chebport_int n, m;
    const double *x, *f, *d, *px;
    double a, b, *new_d, *pf, *pd, *pint;
} monotone_call;

/* Without slopes of the caller's own, d is new_d. The integral is over the whole range. */
monotone_call prepare_monotone(const samples *data, const double *d, const double *px,
                               chebport_int m);

/* src/api/derive writes the runs from the descriptions in monotone.c. */
/* clang-format off */
chebport_int run_e01bef(const monotone_call *c);
chebport_int run_e01bff(const monotone_call *c);
chebport_int run_e01bgf(const monotone_call *c);
chebport_int run_e01bhf(const monotone_call *c);
/* clang-format on */
/* End of the runs. */

#endif
