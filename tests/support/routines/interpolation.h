/* e01aef and chebport_sensitivity. */
#ifndef TESTS_ROUTINES_INTERPOLATION_H
#define TESTS_ROUTINES_INTERPOLATION_H

#include "routine.h"

typedef struct {
    hermite p;
    chebport_int itmin, itmax, lwrk, liwrk;
    double *a, *wrk;
    chebport_int *iwrk;
} e01aef_call;

e01aef_call prepare_e01aef(const hermite *p);

/* The data are the bounds on the errors, and a[0] is the change. */

hermite guarded_hermite(const hermite *p);

/* With points in [1, 3]. */
hermite awkward_hermite(void);

#define HERMITE_ARGUMENTS(p)                                                                       \
    A_COUNT((p).m), PLACE((p).xmin), PLACE((p).xmax), ABSCISSAE((p).x, (p).m), REALS((p).y, (p).n)

/* src/api/derive writes the runs from the descriptions in interpolation.c. */
/* clang-format off */
chebport_int run_e01aef(const e01aef_call *c);
chebport_int run_chebport_sensitivity(const e01aef_call *c);
/* clang-format on */
/* End of the runs. */

#endif
