/* Smoothing splines that choose their own knots, by the method of P. Dierckx, Curve and Surface
 * Fitting with Splines (1993).
 *
 * fp is a spline's sum of squared weighted residuals, and theta that of the exact least-squares
 * spline on the same knots. Knots are added until theta is below the target s. The spline is then
 * stiffened until fp is s. */
#ifndef CHEBPORT_SMOOTH_SMOOTH_H
#define CHEBPORT_SMOOTH_SMOOTH_H

#include "bicubic/fit.h"

/* There is room for `most` knots, which is at most 4 plus the points along the direction. */
typedef struct {
    size_t count, most;
    double *t;
    interval range;
} knot_vector;

static inline knot_set knots_of(const knot_vector *k) { return (knot_set){k->count, k->t}; }

/* What a warm start needs, beside the knots. */
typedef struct {
    double polynomial_fp;
    double theta;    /* before the last knots were added */
    size_t last;     /* the direction that took them */
    size_t batch[2]; /* how many each direction took in its last turn */
    double gain[2];  /* and by how much they lowered theta */
} smoothing_state;

/* A curve has only direction 0. On a warm start, the counts, knots and state may hold anything. */
typedef struct {
    double s, *c, fp;
    size_t directions;
    knot_vector in[2];
    bool is_warm;
    smoothing_state state;
    size_t rank; /* for scattered points */
} smoothing;

static inline double tolerance_of(const smoothing *job) { return 0.001 * job->s; }

static inline bicubic surface_of(const smoothing *job) {
    return (bicubic){knots_of(job->in), knots_of(job->in + 1), job->c};
}

/* Each comes with a spline and its true fp. */
typedef enum {
    ALL_IS_WELL,
    NEEDS_MORE_KNOTS,
    NEEDS_MORE_POINTS,
    KNOTS_WOULD_COINCIDE,
    ROUNDING_HIDES_S
} smoothing_outcome;

/* On a curve or a grid, a target this small asks for the interpolant, and there is room for it. */
static inline bool asks_to_interpolate(double s) { return s < UNIT_ROUNDOFF; }

/* Along one axis: a square for each point, and for each knot five entries of a triangle, a
 * stretch of knots.c and a saved copy. */
static inline extent axis_scratch(extent points, extent most_knots) {
    return extent_linear(5 + 3 + 1, most_knots, points);
}

/* At least four increasing x, with positive weights. The scratch is that of one axis. */
INTERNAL smoothing_outcome chebport_smooth_curve(smoothing *job, grid_axis x, const double *y,
                                                 const double *w, double *scratch);

/* Each axis, and then a line along y for each B-spline in x. */
static inline extent smooth_grid_scratch(const smoothing *job, const grid *g) {
    return extent_linear(job->in[0].most - 4, g->y.count,
                         extent_sum(axis_scratch(g->x.count, job->in[0].most),
                                    axis_scratch(g->y.count, job->in[1].most)));
}

INTERNAL smoothing_outcome chebport_smooth_grid(smoothing *job, const grid *g, const double *f,
                                                double *scratch);

/* With less room than this, the largest fits of deficient rank may not have least norm. */
INTERNAL extent chebport_scattered_scratch(const smoothing *job, size_t points);

/* The ranges are set. `links` has an element for each point and each panel. */
INTERNAL smoothing_outcome chebport_smooth_scattered(smoothing *job, const scattered_points *points,
                                                     chebport_int *links, double *scratch,
                                                     size_t room);

#endif
