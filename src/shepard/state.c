/* Builds an interpolant in the layout of state.h: the tree, the tests for degenerate nodes, and
 * then the reach and the quadratic of each node. The nodes are taken in the tree's order, in which
 * successive searches touch the same memory. */
#include "shepard/state.h"

#include "shepard/degeneracy.h"
#include "shepard/local_fit.h"

shepard_scratch_size chebport_shepard_scratch_size(const shepard_problem *problem) {
    const size_t widest = (size_t)extent_max(problem->nw, chebport_widest_local_fit(problem));
    const size_t listed = chebport_neighbourhood_capacity(problem->nodes.count, widest);
    return (shepard_scratch_size){listed + chebport_local_fit_scratch(problem->nodes.d), listed};
}

/* The root's bounding box gives the ranges. One that the scale has taken to 0 counts as DBL_MIN. */
static void write_header(const kd_tree *tree, double *reals) {
    fill(reals, reaches_at(&tree->nodes), 0);
    reals[SCALE_AT] = tree->scale;
    reals[NODE_COUNT_AT] = as_double(tree->nodes.count);
    reals[DIMENSION_AT] = as_double(tree->nodes.d);
    for (size_t a = 0; a < tree->nodes.d; a++) {
        const double range = box_high(tree, tree->records, a) - box_low(tree, tree->records, a);
        reals[INVERSE_RANGES_AT + a] = 1 / (range + DBL_MIN);
    }
}

/* The scratch holds the list of neighbours, and its remaining reals serve the fits. */
static void fit_every_node(const shepard_problem *problem, const kd_tree *tree, double *reals,
                           shepard_scratch scratch) {
    double *const reach = reals + reaches_at(&tree->nodes);
    double *const fit_scratch = scratch.reals + chebport_shepard_scratch_size(problem).integers;
    neighbourhood around = {tree, .nearest = {0, 0, scratch.reals, scratch.integers}};
    for (size_t position = 0; position < tree->nodes.count; position++) {
        chebport_move_centre(&around, position);
        reach[position] = chebport_squared_radius(&around, problem->nw);
        chebport_fit_local_quadratic(problem, &around, reals + INVERSE_RANGES_AT, reach[position],
                                     fit_scratch, reals + coefficients_at(&tree->nodes, position));
    }
}

shepard_outcome chebport_build_shepard(const shepard_problem *problem, chebport_int *integers,
                                       double *reals, shepard_scratch scratch, size_t pair[2]) {
    const point_set *const nodes = &problem->nodes;
    const kd_tree tree = chebport_kd_tree(nodes, chebport_kd_scale(nodes), integers + TREE_AT);
    integers[FINISHED_AT] = 0;
    /* Until the header is written, the reals serve as scratch. */
    chebport_build_kd_tree(&tree, integers + TREE_AT, reals);
    if (chebport_find_coincident_nodes(&tree, pair))
        return SHEPARD_NODES_COINCIDE;
    if (chebport_nodes_are_flat(&tree, reals))
        return SHEPARD_NODES_ARE_FLAT;
    write_header(&tree, reals);
    fit_every_node(problem, &tree, reals, scratch);
    chebport_record_reaches(&tree, integers + TREE_AT, reals + reaches_at(nodes));
    integers[FINISHED_AT] = (chebport_int)nodes->count;
    return SHEPARD_BUILT;
}

/* The tree starts with a node's index, which is below m. So no array of equal integers passes. */
bool chebport_shepard_integers_are_valid(const shepard_interpolant *q) {
    const chebport_int m = (chebport_int)q->nodes.count, first_node = q->integers[TREE_AT];
    return q->integers[FINISHED_AT] == m && 0 <= first_node && first_node < m;
}

static bool is_positive(double x) { return is_finite(x) && x > 0; }

bool chebport_shepard_reals_are_valid(const shepard_interpolant *q) {
    bool valid = is_positive(q->reals[SCALE_AT]) &&
                 q->reals[NODE_COUNT_AT] == as_double(q->nodes.count) &&
                 q->reals[DIMENSION_AT] == as_double(q->nodes.d);
    for (size_t a = 0; a < q->nodes.d; a++)
        valid = valid && is_positive(q->reals[INVERSE_RANGES_AT + a]);
    return valid;
}
