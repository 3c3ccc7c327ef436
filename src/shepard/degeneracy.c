/* Nodes that coincide are found by a search of radius 0 around each node.
 *
 * Nodes lie in a hyperplane if their offsets from one of them span fewer than d dimensions. The
 * Gram-Schmidt process with pivoting decides that: d - 1 times, take the longest offset, and remove
 * its direction from them all. What is left of each is its distance from the hyperplane through the
 * chosen nodes. Those are far apart, so no other hyperplane fits much better. */
#include "shepard/degeneracy.h"

#include "shepard/search.h"

#define FLATNESS 1e-9

bool chebport_find_coincident_nodes(const kd_tree *tree, size_t pair[2]) {
    double x[MAX_DIMENSION];
    batch_storage storage;
    tree_search search;
    for (size_t position = 0; position < tree->nodes.count; position++) {
        const size_t node = node_at(tree, position);
        get_scaled_node(tree, node, x);
        chebport_search_around(&search, tree, position, x, 2 * DBL_MIN);
        for (node_list close = list_in(&storage); next_batch(&search, &close);) {
            for (size_t i = 0; i < close.count; i++) {
                const size_t other = node_at(tree, (size_t)close.position[i]);
                if (same_point(&tree->nodes, node, &tree->nodes, other)) {
                    pair[0] = min_size(node, other);
                    pair[1] = node + other - pair[0];
                    return true;
                }
            }
        }
    }
    return false;
}

/* Row i becomes the offset of node i from node 0, with each axis divided by its range. Each axis
 * has a scale of its own here, so that no range overflows or underflows. */
static void find_offsets(const kd_tree *tree, double *rows) {
    const point_set *const nodes = &tree->nodes;
    for (size_t a = 0; a < nodes->d; a++) {
        const double low = coordinate(nodes, (size_t)tree->records[2 * a], a);
        const double high = coordinate(nodes, (size_t)tree->records[2 * a + 1], a);
        const double scale = power_of_two(-exponent_of(larger_magnitude(low, high)));
        const double range = unless_zero(high * scale - low * scale);
        const double origin = coordinate(nodes, 0, a) * scale;
        for (size_t i = 0; i < nodes->count; i++)
            rows[i * nodes->d + a] = (coordinate(nodes, i, a) * scale - origin) / range;
    }
}

static double dot(const double *u, const double *v, size_t d) {
    double sum = 0;
    for (size_t a = 0; a < d; a++)
        sum += u[a] * v[a];
    return sum;
}

bool chebport_nodes_are_flat(const kd_tree *tree, double *scratch) {
    const size_t d = tree->nodes.d;
    double *const end = scratch + tree->nodes.count * d, pivot[MAX_DIMENSION];
    find_offsets(tree, scratch);
    for (size_t spanned = 0; spanned < d; spanned++) {
        const double *longest = scratch;
        double squared_length = 0;
        for (const double *row = scratch; row < end; row += d) {
            const double squared = dot(row, row, d);
            longest = squared > squared_length ? row : longest;
            squared_length = squared > squared_length ? squared : squared_length;
        }
        if (squared_length <= FLATNESS * FLATNESS)
            return true;
        memcpy(pivot, longest, d * sizeof *pivot);
        for (double *row = scratch; row < end; row += d) {
            const double multiple = dot(row, pivot, d) / squared_length;
            for (size_t a = 0; a < d; a++)
                row[a] -= multiple * pivot[a];
        }
    }
    return false;
}
