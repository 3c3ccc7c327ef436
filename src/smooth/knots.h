/* What a curve and a grid share. Their knots lie on their points, and each direction is a banded
 * problem of its own. */
#ifndef CHEBPORT_SMOOTH_KNOTS_H
#define CHEBPORT_SMOOTH_KNOTS_H

#include "smooth/smoother.h"

/* The points along one direction, and the parts of its axis_scratch. */
typedef struct knot_sites {
    grid_axis points;
    double *squares; /* of the weighted residuals at each point, summed across a grid */
    double *triangle, *intervals, *saved_knots;
} knot_sites;

/* Sets the range and the sites of one direction, and returns the scratch after its axis_scratch. */
INTERNAL double *chebport_start_axis(knot_vector *k, grid_axis axis, knot_sites *sites,
                                     double *scratch);

/* Returns the triangle of one direction, with these sides, for factor_lines to fill. */
INTERNAL band chebport_axis_band(const knot_vector *k, const knot_sites *sites, double jump_weight,
                                 double *side, size_t sides);

/* Completes a job whose knots and coefficients are those of the interpolant. A warm start after it
 * starts cold. */
INTERNAL smoothing_outcome chebport_end_with_interpolant(smoothing *job);

/* Whether a warm start can go on from these increasing knots and this state: every knot must lie on
 * a point, and the state be in range. */
INTERNAL bool chebport_can_place_knots(const smoother *problem);

/* Adds one round of knots to a curve or a grid, given theta of the last fit. */
INTERNAL smoothing_outcome chebport_place_knots(smoother *problem, double theta);

#endif
