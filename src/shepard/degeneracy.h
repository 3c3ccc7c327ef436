/* The two ways in which nodes can fail to define an interpolant. */
#ifndef CHEBPORT_SHEPARD_DEGENERACY_H
#define CHEBPORT_SHEPARD_DEGENERACY_H

#include "shepard/kd_tree.h"

/* Whether two nodes coincide. If so, sets pair[0] < pair[1] to their indices. */
INTERNAL bool chebport_find_coincident_nodes(const kd_tree *tree, size_t pair[2]);

/* Whether all the nodes lie within about 1e-9 of one hyperplane, once each axis is divided by its
 * range. scratch has m d elements. */
INTERNAL bool chebport_nodes_are_flat(const kd_tree *tree, double *scratch);

#endif
