/* The modified quadratic Shepard method, which interpolates values f_k at m scattered nodes x_k in
 * d dimensions. The interpolant is a weighted mean of quadratics, one for each node:
 *
 *     Q(x) = sum W_k(x) q_k(x) / sum W_k(x),    W_k(x) = ((R_k - r) / (R_k r))^2,   r = |x - x_k|.
 *
 * W_k is 0 beyond R_k, the node's reach, which takes in nw other nodes. q_k passes through f_k, and
 * fits nq other nodes by least squares. Q has a continuous gradient, and reproduces quadratics.
 *
 * kd_tree.c, search.c and neighbours.c find nodes, local_fit.c finds q_k, and blend.c finds Q.
 *
 * R. J. Renka, "Multivariate interpolation of large sets of scattered data", ACM Transactions on
 * Mathematical Software 14 (1988). It refines the methods of Shepard (1968) and of Franke and
 * Nielson (1980). */
#ifndef CHEBPORT_SHEPARD_SHEPARD_H
#define CHEBPORT_SHEPARD_SHEPARD_H

#include "base/extent.h"
#include "chebport.h"
#include "shepard/points.h"

/* p, the number of terms in a quadratic besides its constant: d slopes, and then the curvatures. */
static inline size_t quadratic_terms(size_t d) { return d * (d + 3) / 2; }

/* The nodes are finite. 2 <= d <= MAX_DIMENSION, m > p, 1 <= nw < m and p <= nq < m. */
typedef struct {
    point_set nodes;
    const double *f;
    size_t nw, nq;
} shepard_problem;

/* An interpolant is stored in 2m + 1 integers and (p + 1)m + 2d + 1 reals. */
typedef struct {
    point_set nodes;
    const double *f;
    const chebport_int *integers;
    const double *reals;
} shepard_interpolant;

/* Two arrays of scratch, and the lengths that a problem needs. */
typedef struct {
    double *reals;
    chebport_int *integers;
} shepard_scratch;

typedef struct {
    size_t reals, integers;
} shepard_scratch_size;

INTERNAL shepard_scratch_size chebport_shepard_scratch_size(const shepard_problem *problem);

typedef enum { SHEPARD_BUILT, SHEPARD_NODES_COINCIDE, SHEPARD_NODES_ARE_FLAT } shepard_outcome;

/* Stores the interpolant, or else something that is not valid. If two nodes coincide, `pair`
 * receives their indices. */
INTERNAL shepard_outcome chebport_build_shepard(const shepard_problem *problem,
                                                chebport_int *integers, double *reals,
                                                shepard_scratch scratch, size_t pair[2]);

/* Whether each array starts as that of an interpolant with this m and d would. The time does not
 * depend on m, so other damage goes unseen. It can spoil the values, but does no other harm. */
INTERNAL bool chebport_shepard_integers_are_valid(const shepard_interpolant *q);
INTERNAL bool chebport_shepard_reals_are_valid(const shepard_interpolant *q);

/* Sets Q and its gradient at point i of `points`. If no node reaches the point, returns false, and
 * sets those of the nearest node's quadratic instead, or NaN if the point is not finite. */
INTERNAL bool chebport_shepard_value(const shepard_interpolant *q, const point_set *points,
                                     size_t i, double *value, double *gradient);

#endif
