/* The points of a problem, arranged for vectors. For kernels only. */
#ifndef CHEBPORT_INTERP_NODES_H
#define CHEBPORT_INTERP_NODES_H

#include "interp/interpolate.h"
#include "series/precise_values.h"

/* Nodes are sorted by falling order, so those that have a k-th derivative come first. */
typedef struct {
    size_t count;
    chebport_int *order;
    chebport_int *first; /* where the node's data start in y */
    dd_array two_t;      /* padded to whole vectors with quiet NaN, which raises no exception */
} node_set;

/* Fills the arrays of nodes. */
void KERNEL(arrange_nodes)(const hermite_problem *problem, const node_set *nodes);

/* How many nodes have a k-th derivative, given that at most `bound` do. */
static inline size_t nodes_with_order(const node_set *nodes, size_t k, size_t bound) {
    while ((size_t)nodes->order[bound - 1] < k)
        bound--;
    return bound;
}

#endif
