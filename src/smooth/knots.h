/* The knots of a curve or a grid, which lie on its points. */
#ifndef CHEBPORT_SMOOTH_KNOTS_H
#define CHEBPORT_SMOOTH_KNOTS_H

#include "smooth/smoother.h"

/* The points along one direction, and the parts of its axis_scratch. */
typedef struct knot_sites {
    grid_axis points;
    double *squares; /* of the weighted residuals at each point, summed across a grid */
    double *triangle, *stretches, *saved_knots;
} knot_sites;

/* Gives a direction its range and its work, and returns the rest of the scratch. */
static inline double *start_axis(knot_vector *k, grid_axis axis, knot_sites *sites,
                                 double *scratch) {
    double *const rest = scratch + axis.count;
    k->range = (interval){axis.at[0], axis.at[axis.count - 1]};
    *sites = (knot_sites){axis, scratch, rest, rest + 5 * k->most, rest + 8 * k->most};
    return scratch + (size_t)axis_scratch(axis.count, k->most);
}

/* For fold_lines. */
static inline band axis_band(const knot_vector *k, const knot_sites *sites, double stiffness,
                             double *side, size_t sides) {
    return (band){.rows = k->count - 4,
                  .width = stiffness != 0 ? 5 : 4,
                  .r = sites->triangle,
                  .sides = sides,
                  .side_stride = sides,
                  .side = side};
}

/* Its state is none from which a warm start can go on. */
static inline smoothing_outcome end_with_interpolant(smoothing *job) {
    job->in[0].count = job->in[0].most;
    job->in[1].count = job->in[1].most;
    job->state = (smoothing_state){0};
    job->fp = 0;
    return ALL_IS_WELL;
}

/* Whether the increasing knots and the state of a warm start are such as this file leaves. */
INTERNAL bool chebport_can_place_knots(const smoother *problem);

/* The add_knots of a curve or a grid. */
INTERNAL smoothing_outcome chebport_place_knots(smoother *problem, double theta);

#endif
