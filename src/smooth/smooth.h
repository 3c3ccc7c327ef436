/* Smoothing splines that choose their own knots, by the method of P. Dierckx, Curve and Surface
 * Fitting with Splines (1993).
 *
 * Let fp be a spline's sum of squared weighted residuals. The task is to find a smooth spline whose
 * fp is the target s, to within a tolerance of s/1000. There are two stages.
 *
 * First, rounds.c adds knots where the residuals are largest, until theta < s. Here theta is the fp
 * of the exact least-squares spline on the present knots.
 *
 * Then, on those knots, the spline minimises fp + |J c|^2/p^2, where J c lists the jumps of its
 * third derivative. As the smoothing parameter p goes from 0 to infinity, this spline goes from the
 * least-squares polynomial to the least-squares spline, and search.c finds the p at which fp = s.
 * The code passes 1/p, as `jump_weight`, so that 0 means least squares. */
#ifndef CHEBPORT_SMOOTH_SMOOTH_H
#define CHEBPORT_SMOOTH_SMOOTH_H

#include "bicubic/fit.h"

/* The knots of one direction, and the range of the data there. There is room for `most` knots,
 * which is at most 4 plus the number of points along it. */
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

/* The target and the results of one call. A curve has only direction 0. On entry to a warm start,
 * the counts, knots and state come from the caller, and may hold anything. */
typedef struct {
    double s, *c, fp;
    size_t directions;
    knot_vector in[2];
    bool is_warm;
    smoothing_state state;
    size_t rank; /* for scattered points */
} smoothing;

/* How far fp may be from s. */
static inline double tolerance_of(const smoothing *job) { return 0.001 * job->s; }

/* The job's present spline, if it has two directions. */
static inline bicubic surface_of(const smoothing *job) {
    return (bicubic){knots_of(job->in), knots_of(job->in + 1), job->c};
}

/* How a fit ended. Every outcome comes with a spline and its true fp. */
typedef enum {
    ALL_IS_WELL,
    NEEDS_MORE_KNOTS,
    NEEDS_MORE_POINTS,
    KNOTS_WOULD_COINCIDE,
    ROUNDING_HIDES_S
} smoothing_outcome;

/* On a curve or a grid, a target this small asks for the interpolant. The caller must then provide
 * room for its knots. */
static inline bool asks_to_interpolate(double s) { return s < UNIT_ROUNDOFF; }

/* The scratch for one direction of a curve or a grid. Each point has its squared residual. Each
 * knot has five entries of a triangle, a knot_interval of knots.c, and a saved copy. */
static inline extent axis_scratch(extent points, extent most_knots) {
    return extent_linear(5 + 3 + 1, most_knots, points);
}

/* The scratch of a curve, which also keeps a copy of its triangle. */
static inline extent smooth_curve_scratch(extent points, extent most_knots) {
    return extent_linear(5, most_knots, axis_scratch(points, most_knots));
}

/* Smooths the ordinates y at four or more increasing x, with positive weights w. */
INTERNAL smoothing_outcome chebport_smooth_curve(smoothing *job, grid_axis x, const double *y,
                                                 const double *w, double *scratch);

/* The scratch of a grid: that of each direction, and a line along y for each B-spline in x. */
INTERNAL extent chebport_smooth_grid_scratch(const smoothing *job, const grid *g);

/* Smooths the values f on a grid with four or more increasing points each way. */
INTERNAL smoothing_outcome chebport_smooth_grid(smoothing *job, const grid *g, const double *f,
                                                double *scratch);

/* The scratch for scattered points. With less, the largest fits of deficient rank may not have
 * least norm. */
INTERNAL extent chebport_scattered_scratch(const smoothing *job, size_t points);

/* Smooths scattered points, given the job's ranges and `room` doubles of scratch. `links` has an
 * element for each point and each panel. */
INTERNAL smoothing_outcome chebport_smooth_scattered(smoothing *job, const scattered_points *points,
                                                     chebport_int *links, double *scratch,
                                                     size_t room);

#endif
