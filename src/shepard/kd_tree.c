/* Builds a k-d tree a level at a time. Each subtree is halved at the median of the coordinate in
 * which its bounding box is longest, so the depth is O(log m) however the nodes cluster, and the
 * work is O(m log m). The halving stops when another level of records would not fit in m integers,
 * which leaves about 4d + 2 to 8d + 4 nodes in a leaf.
 *
 * J. H. Friedman, J. L. Bentley and R. A. Finkel, "An algorithm for finding best matches in
 * logarithmic expected time", ACM Transactions on Mathematical Software 3 (1977). */
#include "shepard/kd_tree.h"

#include "shepard/selection.h"

double chebport_kd_scale(const point_set *nodes) {
    double largest = 0;
    for (size_t i = 0; i < nodes->count; i++)
        largest = larger_magnitude(largest, largest_coordinate(nodes, i));
    return power_of_two(clamp_exponent(SCALED_EXPONENT - exponent_of(largest), MAX_EXPONENT));
}

kd_tree chebport_kd_tree(const point_set *nodes, double scale, const chebport_int *held) {
    const size_t most_records = nodes->count / (2 * nodes->d + 1);
    size_t depth = 0, leaves = 1;
    for (; 4 * leaves - 1 <= most_records; leaves *= 2)
        depth++;
    return (kd_tree){*nodes, scale, depth, leaves, held, held + nodes->count};
}

/* The record of a subtree, to be written. */
static chebport_int *new_record(const kd_tree *tree, chebport_int *held, size_t subtree) {
    return held + (record_of(tree, subtree) - tree->order);
}

/* Records the bounding box of `count` nodes, and returns the axis along which it is longest. */
static size_t find_box(const kd_tree *tree, const chebport_int *nodes, size_t count,
                       chebport_int *record) {
    size_t longest_axis = 0;
    double longest = 0;
    for (size_t a = 0; a < tree->nodes.d; a++) {
        double low = HUGE_VAL, high = -HUGE_VAL;
        for (size_t i = 0; i < count; i++) {
            const double x = coordinate(&tree->nodes, (size_t)nodes[i], a);
            if (x < low) {
                low = x;
                record[2 * a] = nodes[i];
            }
            if (x > high) {
                high = x;
                record[2 * a + 1] = nodes[i];
            }
        }
        const double length = high * tree->scale - low * tree->scale;
        if (length > longest) {
            longest = length;
            longest_axis = a;
        }
    }
    return longest_axis;
}

void chebport_build_kd_tree(const kd_tree *tree, chebport_int *held, double *keys) {
    const size_t m = tree->nodes.count;
    for (size_t i = 0; i < m; i++) {
        held[i] = (chebport_int)i;
        held[m + i] = 0;
    }
    for (size_t width = 1; width <= tree->leaves; width *= 2) {
        for (size_t j = 0; j < width; j++) {
            const size_t first = first_position(tree, j, width);
            const size_t count = first_position(tree, j + 1, width) - first;
            chebport_int *const nodes = held + first;
            const size_t a = find_box(tree, nodes, count, new_record(tree, held, width - 1 + j));
            if (width == tree->leaves)
                continue;
            for (size_t i = 0; i < count; i++)
                keys[i] = coordinate(&tree->nodes, (size_t)nodes[i], a);
            chebport_select(keys, nodes, count, first_position(tree, 2 * j + 1, 2 * width) - first);
        }
    }
}

void chebport_record_reaches(const kd_tree *tree, chebport_int *held, const double *reach) {
    const size_t first_leaf = tree->leaves - 1, last = 2 * tree->nodes.d;
    for (size_t j = 0; j < tree->leaves; j++) {
        const size_t first = first_position(tree, j, tree->leaves);
        const size_t count = first_position(tree, j + 1, tree->leaves) - first;
        const uint64_t rounded_up = (bits_of(largest_modulus(reach + first, count)) >> 32) + 1;
        new_record(tree, held, first_leaf + j)[last] = (chebport_int)rounded_up;
    }
    /* Positive doubles are in the same order as their bits. */
    for (size_t s = first_leaf; s-- > 0;) {
        const chebport_int lower = record_of(tree, 2 * s + 1)[last];
        const chebport_int upper = record_of(tree, 2 * s + 2)[last];
        new_record(tree, held, s)[last] = lower > upper ? lower : upper;
    }
}
