/* Sorting scattered points into panels, and fitting them. */
#ifndef TESTS_ROUTINES_PANELS_H
#define TESTS_ROUTINES_PANELS_H

#include "routine.h"

typedef struct {
    chebport_int m;
    const double *x, *y, *f, *w;
} scattered_samples;

/* A noisy wave at random places in the square from 1 to 3, with two of its corners among them, and
 * weights from 0.5 to 1. */
scattered_samples noisy_scatter(chebport_int m);
scattered_samples guarded_scatter(const scattered_samples *p);

#define SCATTER_ARGUMENTS(p)                                                                       \
    A_COUNT((p).m), ABSCISSAE((p).x, (p).m), ABSCISSAE((p).y, (p).m), REALS((p).f, (p).m),         \
        REALS((p).w, (p).m)

/* e02zaf writes `sorted`, and e02daf reads `point`, which starts as the same lists made plainly. */
typedef struct {
    scattered_samples p;
    chebport_int px, py, npoint, nadres, nc, nws;
    const chebport_int *point;
    double eps, *lamda, *mu, *dl, *c, *ws, *sigma;
    chebport_int *sorted, *adres, *rank;
} panel_call;

/* The outer knots are NaN. */
panel_call prepare_panels(const scattered_samples *p, const double *inner_x, chebport_int in_x,
                          const double *inner_y, chebport_int in_y);

/* src/api/derive writes the runs from the descriptions in panels.c. */
/* clang-format off */
chebport_int run_e02zaf(const panel_call *c);
chebport_int run_e02daf(const panel_call *c);
/* clang-format on */
/* End of the runs. */

#endif
