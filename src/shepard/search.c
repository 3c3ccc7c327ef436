/* A depth-first search of a k-d tree, which enters the nearer half of each subtree first. No node
 * of a subtree is nearer to x than its bounding box is, so a subtree is passed over when its box is
 * beyond the search's bound, or beyond the greatest reach of its nodes.
 *
 * The shape of the tree follows from m and d alone. So whatever its integers hold, a search visits
 * each position at most once. */
#include "shepard/search.h"

static inline double squared_distance_to_box(const kd_tree *tree, size_t d, size_t subtree,
                                             const double *x) {
    const chebport_int *const record = record_of(tree, subtree);
    double sum = DBL_MIN;
    for (size_t a = 0; a < d; a++) {
        const double low = box_low(tree, record, a), high = box_high(tree, record, a);
        const double raised = x[a] > low ? x[a] : low, nearest = raised < high ? raised : high;
        sum += (nearest - x[a]) * (nearest - x[a]);
    }
    return sum;
}

static inline double squared_distance_to_node(const kd_tree *tree, size_t d, size_t node,
                                              const double *x) {
    double sum = DBL_MIN;
    for (size_t a = 0; a < d; a++) {
        const double offset = scaled_coordinate(tree, node, a) - x[a];
        sum += offset * offset;
    }
    return sum;
}

static void start(tree_search *search, const kd_tree *tree, const double *x, const double *reach,
                  double bound, size_t except) {
    search->tree = tree;
    search->x = x;
    search->reach = reach;
    search->bound = bound;
    search->except = except;
    search->next = search->end = 0;
    search->stack[0] = (waiting_subtree){0, 0};
    search->waiting = 1;
}

void chebport_search_reaching(tree_search *search, const kd_tree *tree, const double *x,
                              const double *reach) {
    start(search, tree, x, reach, HUGE_VAL, SIZE_MAX);
}

/* Puts a subtree on the stack if it may hold a wanted node. */
static inline void push(tree_search *search, size_t *waiting, size_t subtree, double squared) {
    const kd_tree *const tree = search->tree;
    const double limit =
        search->reach != NULL ? reach_bound(tree, record_of(tree, subtree)) : search->bound;
    search->stack[*waiting] = (waiting_subtree){subtree, squared};
    *waiting += (size_t)(squared < limit);
}

/* Replaces the root on the stack by a leaf, and beneath it the siblings of the leaf and of its
 * ancestors. Together they cover the tree. A descent would test twice as many boxes, and wait for
 * each before the next. */
static inline void start_at_leaf(size_t d, tree_search *search, size_t leaf) {
    const kd_tree *const tree = search->tree;
    size_t waiting = 0;
    for (size_t level = 1; level <= tree->depth; level++) {
        /* Counted from 1, the parent of subtree s is s / 2, and siblings differ in the last bit. */
        const size_t sibling = (((tree->leaves + leaf) >> (tree->depth - level)) ^ 1) - 1;
        push(search, &waiting, sibling, squared_distance_to_box(tree, d, sibling, search->x));
    }
    push(search, &waiting, tree->leaves - 1 + leaf, 0);
    search->waiting = waiting;
}

void chebport_search_around(tree_search *search, const kd_tree *tree, size_t position,
                            const double *x, double bound) {
    start(search, tree, x, NULL, bound, position);
    /* The leaf that holds the position, or else the one before it, which serves as well. */
    const double fraction = as_double(position) / as_double(tree->nodes.count);
    WITH_DIMENSION(tree->nodes.d, start_at_leaf, search,
                   (size_t)(fraction * as_double(tree->leaves)));
}

/* Moves to the next leaf that may hold a wanted node. Returns false if there is none. */
static inline bool enter_next_leaf(tree_search *search, size_t d) {
    const kd_tree *const tree = search->tree;
    const size_t first_leaf = tree->leaves - 1;
    for (size_t waiting = search->waiting; waiting > 0;) {
        const waiting_subtree top = search->stack[--waiting];
        if (top.squared >= search->bound) /* which has fallen since the subtree was pushed */
            continue;
        if (top.subtree >= first_leaf) {
            search->next = first_position(tree, top.subtree - first_leaf, tree->leaves);
            search->end = first_position(tree, top.subtree - first_leaf + 1, tree->leaves);
            search->waiting = waiting;
            return true;
        }
        const size_t lower = 2 * top.subtree + 1, upper = lower + 1;
        const double to_lower = squared_distance_to_box(tree, d, lower, search->x);
        const double to_upper = squared_distance_to_box(tree, d, upper, search->x);
        const size_t upper_is_nearer = to_upper < to_lower;
        push(search, &waiting, upper - upper_is_nearer, to_lower > to_upper ? to_lower : to_upper);
        push(search, &waiting, lower + upper_is_nearer, to_lower < to_upper ? to_lower : to_upper);
    }
    search->waiting = 0;
    return false;
}

/* Scans one leaf after another, and may stop inside one. */
static inline void continue_search(size_t d, tree_search *search, node_list *found) {
    const kd_tree tree = *search->tree;
    size_t count = found->count;
    while (count < found->capacity && (search->next < search->end || enter_next_leaf(search, d))) {
        const size_t end = min_size(search->end, search->next + found->capacity - count);
        /* Each node is written, and kept only if it qualifies. That needs no branch. */
        for (size_t i = search->next; i < end; i++) {
            const double squared = squared_distance_to_node(&tree, d, node_at(&tree, i), search->x);
            const double limit = search->reach != NULL ? search->reach[i] : search->bound;
            found->squared[count] = squared;
            found->position[count] = (chebport_int)i;
            count += (size_t)(squared < limit) & (size_t)(i != search->except);
        }
        search->next = end;
    }
    found->count = count;
}

bool chebport_continue_search(tree_search *search, node_list *found) {
    WITH_DIMENSION(search->tree->nodes.d, continue_search, search, found);
    return found->count == found->capacity;
}

/* With batches of one, each node found is nearer than the last. */
bool chebport_find_nearest_node(const kd_tree *tree, const double *x, double bound,
                                size_t *nearest) {
    tree_search search;
    start(&search, tree, x, NULL, bound, SIZE_MAX);
    double squared;
    chebport_int position = 0;
    for (node_list nearer = {0, 1, &squared, &position}; next_batch(&search, &nearer);) {
        search.bound = squared;
        *nearest = (size_t)position;
    }
    return search.bound < bound;
}
