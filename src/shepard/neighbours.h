/* The neighbours of one node at a time, and the radius R(n) that takes in n of them. */
#ifndef CHEBPORT_SHEPARD_NEIGHBOURS_H
#define CHEBPORT_SHEPARD_NEIGHBOURS_H

#include "shepard/search.h"

/* `nearest` lists every other node whose squared distance from the centre is less than `bound`,
 * and perhaps some at exactly that distance. */
typedef struct {
    const kd_tree *tree;
    size_t centre;           /* a position in the tree */
    double x[MAX_DIMENSION]; /* its scaled coordinates */
    node_list nearest;
    double bound;
    size_t selected; /* this many at the front of the list are the nearest of all */
    double guess;    /* a bound to try first at the next centre, or 0 */
} neighbourhood;

/* The length that the arrays of `nearest` need, among m nodes, for R(n) or any smaller radius. */
INTERNAL size_t chebport_neighbourhood_capacity(size_t m, size_t n);

/* Makes the node at this position the centre. */
INTERNAL void chebport_move_centre(neighbourhood *around, size_t position);

/* R(n)^2, for 1 <= n < m. It is quickest to ask for the largest n first. */
INTERNAL double chebport_squared_radius(neighbourhood *around, size_t n);

typedef void neighbour_visitor(void *context, size_t node, double squared_distance);

/* Calls `visit` for each other node strictly inside the radius, and returns their number. */
INTERNAL size_t chebport_visit_neighbours(const neighbourhood *around, double squared_radius,
                                          neighbour_visitor *visit, void *context);

/* Looks for a node that lies roughly along axis a from the centre, in the direction of `step` and
 * more than half that far. Returns whether it found one, and if so sets its index. */
INTERNAL bool chebport_find_node_along(const neighbourhood *around, size_t a, double step,
                                       size_t *node);

#endif
