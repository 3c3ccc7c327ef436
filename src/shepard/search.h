/* The search of a k-d tree for the nodes near a point x. Any number may qualify, so they come in
 * batches. Coordinates are scaled and distances are squared, as kd_tree.h describes. */
#ifndef CHEBPORT_SHEPARD_SEARCH_H
#define CHEBPORT_SHEPARD_SEARCH_H

#include "shepard/kd_tree.h"

/* Nodes, by their positions in the tree, with their squared distances from x. */
typedef struct {
    size_t count, capacity;
    double *squared;
    chebport_int *position;
} node_list;

/* Room for a batch that is used at once. */
enum { BATCH = 96 };
typedef struct {
    double squared[BATCH];
    chebport_int position[BATCH];
} batch_storage;

static inline node_list list_in(batch_storage *storage) {
    return (node_list){0, BATCH, storage->squared, storage->position};
}

typedef struct {
    size_t subtree;
    double squared; /* from x to its bounding box */
} waiting_subtree;

typedef struct {
    const kd_tree *tree;
    const double *x;
    const double *reach; /* the limit for each position, or NULL if `bound` serves for all */
    double bound;        /* it may be lowered between batches */
    size_t except;       /* a position to leave out */
    size_t next, end;    /* the positions that remain in the current leaf */
    size_t waiting;
    waiting_subtree stack[8 * sizeof(size_t)]; /* one for each level at most */
} tree_search;

/* Starts a search for the nodes whose squared distance from x is less than their own `reach`. */
INTERNAL void chebport_search_reaching(tree_search *search, const kd_tree *tree, const double *x,
                                       const double *reach);

/* Starts a search for the other nodes whose squared distance from the node at this position is less
 * than `bound`. x holds that node's scaled coordinates. */
INTERNAL void chebport_search_around(tree_search *search, const kd_tree *tree, size_t position,
                                     const double *x, double bound);

/* Appends nodes to a list that is not full, until it is or none remain. Returns whether it is full.
 */
INTERNAL bool chebport_continue_search(tree_search *search, node_list *found);

/* Replaces the list by the next batch, and returns false if there is none. */
static inline bool next_batch(tree_search *search, node_list *found) {
    found->count = 0;
    chebport_continue_search(search, found);
    return found->count > 0;
}

/* Whether any node's squared distance from x is less than `bound`. If so, sets the position of the
 * nearest. */
INTERNAL bool chebport_find_nearest_node(const kd_tree *tree, const double *x, double bound,
                                         size_t *nearest);

#endif
