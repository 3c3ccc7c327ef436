/* How an interpolant is laid out in its two arrays.
 *
 * The integers are m, which is written last and so marks a finished interpolant, and then the k-d
 * tree. The reals are a header of 2d + 1, the m squared reaches, and the p coefficients of each
 * quadratic. Nodes come in the tree's order, and lengths are scaled as in the tree. */
#ifndef CHEBPORT_SHEPARD_STATE_H
#define CHEBPORT_SHEPARD_STATE_H

#include "shepard/shepard.h"

enum { FINISHED_AT, TREE_AT };

/* The header ends with the reciprocal of each axis's range, and zeros. */
enum { SCALE_AT, NODE_COUNT_AT, DIMENSION_AT, INVERSE_RANGES_AT };

static inline size_t reaches_at(const point_set *nodes) { return 2 * nodes->d + 1; }

static inline size_t coefficients_at(const point_set *nodes, size_t position) {
    return reaches_at(nodes) + nodes->count + position * quadratic_terms(nodes->d);
}

/* A quadratic that serves within a radius R of its node is written in the variables
 * t_a = (x_a - x_ka) / min(R, range of axis a), which are of order 1 whatever the units. Its terms
 * are the t_a, and then t_a t_b for b >= a, with b varying fastest. The stored quadratics have the
 * node's reach as R. This is the reciprocal of the divisor. */
static inline double inverse_unit(double inverse_radius, double inverse_range) {
    return inverse_radius > inverse_range ? inverse_radius : inverse_range;
}

#endif
