/* Interpolation on triangles. */
#ifndef TESTS_ROUTINES_TRIANGLES_H
#define TESTS_ROUTINES_TRIANGLES_H

#include "routine.h"

/* There are n data and m places. e01saf and e01eaf write new_triang and new_grads. e01sbf and
 * e01ebf read triang and grads, and e01sbf takes the first place. */
typedef struct {
    chebport_int n, m;
    const double *x, *y, *f, *px, *py, *grads;
    const chebport_int *triang;
    chebport_int *new_triang;
    double *new_grads, *pf;
} triangles_call;

/* triang is new_triang, grads is new_grads, and the places are the data points. */
triangles_call prepare_triangles(chebport_int n, const double *x, const double *y, const double *f);

/* The same after a successful call of e01saf, whose results become read-only. */
triangles_call triangulated(chebport_int n, const double *x, const double *y, const double *f);

/* The call, with other places. */
triangles_call at_places(triangles_call c, chebport_int m, const double *px, const double *py);

/* src/api/derive writes the runs from the descriptions in triangles.c. */
/* clang-format off */
chebport_int run_e01saf(const triangles_call *c);
chebport_int run_e01sbf(const triangles_call *c);
chebport_int run_e01eaf(const triangles_call *c);
chebport_int run_e01ebf(const triangles_call *c);
/* clang-format on */
/* End of the runs. */

#endif
