/* A k-d tree over m points, called nodes, which is held in 2m integers. */
#ifndef CHEBPORT_SHEPARD_KD_TREE_H
#define CHEBPORT_SHEPARD_KD_TREE_H

#include "chebport.h"
#include "shepard/points.h"

/* The tree puts the nodes in an order in which each subtree is a run of positions. Subtree 0 is the
 * whole tree, and the halves of subtree s are 2s + 1 and 2s + 2. Each has a record of 2d + 1
 * integers: for each axis its lowest and its highest node, which give its bounding box, and then
 * a bound on its nodes' squared reaches, which is the upper 32 bits of a double.
 *
 * Lengths are measured after multiplying the coordinates by `scale`, a power of two that brings the
 * largest near 2^SCALED_EXPONENT. Their squares then do not overflow, and are accurate down to
 * lengths of 10^-280 of that coordinate. DBL_MIN is added to each square, so that none is 0. */
typedef struct {
    point_set nodes;
    double scale;
    size_t depth, leaves; /* leaves = 2^depth */
    const chebport_int *order, *records;
} kd_tree;

enum { SCALED_EXPONENT = 450 };

/* The scale for these nodes, which must be finite. */
INTERNAL double chebport_kd_scale(const point_set *nodes);

/* The tree that the 2m integers hold, or will hold. m is at least 2d + 1. */
INTERNAL kd_tree chebport_kd_tree(const point_set *nodes, double scale, const chebport_int *held);

/* Writes the tree's 2m integers, with 0 for the bounds on the reaches. keys is scratch for m. */
INTERNAL void chebport_build_kd_tree(const kd_tree *tree, chebport_int *held, double *keys);

/* Completes the records, given the squared reach of the node at each position. */
INTERNAL void chebport_record_reaches(const kd_tree *tree, chebport_int *held, const double *reach);

/* The caller keeps the integers between calls, and may have damaged them. So each is brought below
 * m before it is used as a subscript. */
static inline size_t subscript(const kd_tree *tree, chebport_int stored) {
    return min_size((size_t)stored, tree->nodes.count - 1);
}

static inline size_t node_at(const kd_tree *tree, size_t position) {
    return subscript(tree, tree->order[position]);
}

static inline double scaled_coordinate(const kd_tree *tree, size_t node, size_t a) {
    return coordinate(&tree->nodes, node, a) * tree->scale;
}

static inline void get_scaled_node(const kd_tree *tree, size_t node, double *x) {
    for (size_t a = 0; a < tree->nodes.d; a++)
        x[a] = scaled_coordinate(tree, node, a);
}

static inline const chebport_int *record_of(const kd_tree *tree, size_t subtree) {
    return tree->records + subtree * (2 * tree->nodes.d + 1);
}

/* The least and the greatest scaled coordinate a of the subtree with this record. */
static inline double box_low(const kd_tree *tree, const chebport_int *record, size_t a) {
    return scaled_coordinate(tree, subscript(tree, record[2 * a]), a);
}
static inline double box_high(const kd_tree *tree, const chebport_int *record, size_t a) {
    return scaled_coordinate(tree, subscript(tree, record[2 * a + 1]), a);
}

static inline double reach_bound(const kd_tree *tree, const chebport_int *record) {
    return from_bits((uint64_t)record[2 * tree->nodes.d] << 32);
}

/* The first position of subtree j on the level that has `width` subtrees. The quotient is exact,
 * so all levels agree on their common boundaries. */
static inline size_t first_position(const kd_tree *tree, size_t j, size_t width) {
    return (size_t)(int64_t)(as_double(tree->nodes.count) / as_double(width) * as_double(j));
}

#endif
