/* Bicubic splines through a grid, and their values. */
#ifndef TESTS_ROUTINES_BICUBICS_H
#define TESTS_ROUTINES_BICUBICS_H

#include "routine.h"

/* With y varying fastest in f. */
typedef struct {
    chebport_int mx, my;
    const double *x, *y, *f;
} grid_samples;

/* A noisy wave on a roughly even grid inside the square from 1 to 3. */
grid_samples noisy_grid(chebport_int mx, chebport_int my);
grid_samples guarded_grid(const grid_samples *g);

#define GRID_ARGUMENTS(g)                                                                          \
    A_COUNT((g).mx), A_COUNT((g).my), ABSCISSAE((g).x, (g).mx), ABSCISSAE((g).y, (g).my),          \
        REALS((g).f, product_of((g).mx, (g).my))

/* For counts that may have been spoilt. */
static inline chebport_int product_of(chebport_int a, chebport_int b) {
    return (chebport_int)fmin(1e9, fmax(0, (double)a) * fmax(0, (double)b));
}

/* counts holds px and py. */
typedef struct {
    grid_samples g;
    chebport_int *counts;
    double *lamda, *mu, *c, *wrk;
} e01daf_call;

e01daf_call prepare_e01daf(const grid_samples *g);

typedef struct {
    chebport_int px, py;
    const double *lamda, *mu, *c;
} bicubic_spline;

/* For e02def, mx is the number of points. */
typedef struct {
    bicubic_spline s;
    chebport_int mx, my, nux, nuy, lwrk, liwrk;
    const double *x, *y;
    double *ff, *wrk;
    chebport_int *iwrk;
} bicubic_call;

bicubic_call prepare_e02def(const bicubic_spline *s, const double *x, const double *y,
                            chebport_int m);
bicubic_call prepare_mesh(const bicubic_spline *s, const double *x, chebport_int mx,
                          const double *y, chebport_int my);

/* Copies a spline that a twin allocated, and frees it. */
void take_bicubic(Nag_2dSpline *from, chebport_int counts[2], double *lamda, double *mu, double *c);

/* src/api/derive writes the runs from the descriptions in bicubics.c. */
/* clang-format off */
chebport_int run_e01daf(const e01daf_call *c);
chebport_int run_e02def(const bicubic_call *c);
chebport_int run_e02dff(const bicubic_call *c);
chebport_int run_e02dhf(const bicubic_call *c);
/* clang-format on */
/* End of the runs. */

#endif
