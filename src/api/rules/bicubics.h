/* The rules of bicubic interpolation on a grid, and of evaluating a bicubic spline. */
#ifndef CHEBPORT_API_RULES_BICUBICS_H
#define CHEBPORT_API_RULES_BICUBICS_H

#include "api/rules/checks.h"
#include "bicubic/bicubic.h"

/* What this interface calls the knots in x (axis 0) or y (axis 1), and their number. */
static inline const char *knots_name_in(nag_call call, int axis) {
    return axis == 0 ? named(call, "lamda", "spline->lamda") : named(call, "mu", "spline->mu");
}
static inline const char *count_name_in(nag_call call, int axis) {
    return axis == 0 ? named(call, "px", "spline->nx") : named(call, "py", "spline->ny");
}

typedef struct {
    chebport_int mx, my;
    const double *x, *y;
} grid_argument;

static inline grid grid_of(const grid_argument *g) {
    return (grid){{(size_t)g->mx, g->x}, {(size_t)g->my, g->y}};
}

/* Checks that the grid has at least `least` lines each way. */
static inline bool check_grid_counts(nag_call call, const grid_argument *g, int least) {
    return check_at_least(call, FAULT(1, NE_INT_ARG_LT), "mx", g->mx, least) &&
           check_at_least(call, FAULT(1, NE_INT_ARG_LT), "my", g->my, least);
}

/* Checks that x and y increase, by steps that are long enough to interpolate over. */
INTERNAL bool chebport_check_grid_points(nag_call call, const grid *g);

typedef struct {
    chebport_int px, py;
    const double *lamda, *mu, *c;
} bicubic_argument;

static inline bicubic_argument bicubic_by_value(const Nag_2dSpline *s) {
    return (bicubic_argument){s->nx, s->ny, s->lamda, s->mu, s->c};
}

static inline bicubic bicubic_of(const bicubic_argument *s) {
    return (bicubic){{(size_t)s->px, s->lamda}, {(size_t)s->py, s->mu}, s->c};
}

/* Checks that there are at least eight knots each way. */
static inline bool check_knot_counts(nag_call call, fault what, const bicubic_argument *s) {
    return check_at_least(call, what, count_name_in(call, 0), s->px, 8) &&
           check_at_least(call, what, count_name_in(call, 1), s->py, 8);
}

/* Checks the arguments of e02def or e02dec, and finds the values at m points. */
INTERNAL void chebport_run_bicubic_values(nag_call call, const bicubic_argument *given,
                                          chebport_int m, const double *x, const double *y,
                                          double *ff);

/* The same, but a call for one point first tries the kernel for that case. */
static inline void run_bicubic_values(nag_call call, bicubic_argument given, chebport_int m,
                                      const double *x, const double *y, double *ff) {
    const bicubic s = bicubic_of(&given);
    if (m == 1 && given.px >= 8 && given.py >= 8 && BEST_KERNEL(bicubic_value)(&s, *x, *y, ff))
        succeed(call);
    else
        chebport_run_bicubic_values(
            call, &(bicubic_argument){given.px, given.py, given.lamda, given.mu, given.c}, m, x, y,
            ff);
}

/* Checks the knots and the mesh of e02dff or e02dfc, whose counts are already checked, and finds
 * the values. */
INTERNAL void chebport_run_mesh_values(nag_call call, const bicubic_argument *given,
                                       const grid_argument *mesh, double *ff);

/* Checks the arguments of e02dhf or e02dhc, and finds the derivative of order nux in x and nuy in y
 * on the mesh. */
INTERNAL void chebport_run_mesh_derivatives(nag_call call, const bicubic_argument *given,
                                            const grid_argument *mesh, chebport_int nux,
                                            chebport_int nuy, double *z);

#endif
