/* The nodes of an interpolation problem: its points, mapped to s = 2t in [-2, 2] and arranged for
 * vectors. Only kernels may include this. */
#ifndef CHEBPORT_INTERP_NODES_H
#define CHEBPORT_INTERP_NODES_H

#include "base/double_double.h"
#include "interp/interpolate.h"

/* Nodes are sorted by falling order, so those that have a k-th derivative come first. */
typedef struct {
    size_t count;
    chebport_int *order;
    chebport_int *first; /* where the node's data start in y */
    dd_array two_t;      /* padded to whole vectors with quiet NaN, which raises no exception */
    const double *inverse_gaps; /* for few nodes, a row of inverse_gaps_from() for each; or NULL */
} node_set;

/* With up to this many nodes, a solve would spend its time waiting for divisions, so the
 * reciprocals of all the gaps are tabulated beforehand. */
enum { FEW_NODES = 16 };

/* Sorts and maps the problem's points into the arrays of `nodes`. With few nodes it also fills
 * gap_table, which has FEW_NODES^2 doubles, and points nodes->inverse_gaps at it. */
INTERNAL void KERNEL(arrange_nodes)(const hermite_problem *problem, node_set *nodes,
                                    double *gap_table);

/* Node i in every lane. */
static inline dd node_at(const node_set *nodes, size_t i) {
    return (dd){vec_set(nodes->two_t.hi[i]), vec_set(nodes->two_t.lo[i])};
}

/* s - z for the vector of nodes s from `first` on. The low parts keep the gap accurate between
 * close nodes. */
static inline vec gaps_from(const node_set *nodes, dd z, size_t first) {
    return (vec_load(nodes->two_t.hi + first) - z.hi) + (vec_load(nodes->two_t.lo + first) - z.lo);
}

/* 1/(s - z), and 1 in the lane of z itself. */
static inline vec inverse_gaps_from(const node_set *nodes, dd z, vec_mask is_z, size_t first) {
    return 1.0 / vec_unless(is_z, gaps_from(nodes, z, first));
}

/* How many of the first `bound` nodes have a k-th derivative; at least one must. */
static inline size_t nodes_with_order(const node_set *nodes, size_t k, size_t bound) {
    while ((size_t)nodes->order[bound - 1] < k)
        bound--;
    return bound;
}

#endif
