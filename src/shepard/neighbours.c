/* R(n) is the distance from a node to the nearest other node that is farther than its n-th nearest.
 * A squared distance within a factor TIE of the n-th is not counted as farther, so the points of a
 * lattice that are equally far, but for rounding, all fall inside. If no node is farther, R(n)^2 is
 * MARGIN times the largest squared distance. The rule is Renka's; shepard.h gives the source.
 *
 * One search lists the nearest nodes, with some to spare, and that list usually settles the radius
 * and holds every node inside it. But there is no limit to the ties: the centre of a ring sees the
 * whole ring at one distance. The tree is then searched again, and the nodes pass by in batches. */
#include "shepard/neighbours.h"

#include "shepard/selection.h"

#define TIE (1 + 1e-5)
#define MARGIN 1.1

static size_t with_spares(size_t n) { return n + n / 4 + 4; }

size_t chebport_neighbourhood_capacity(size_t m, size_t n) {
    return min_size(2 * with_spares(n), m);
}

void chebport_move_centre(neighbourhood *around, size_t position) {
    around->centre = position;
    get_scaled_node(around->tree, node_at(around->tree, position), around->x);
    around->nearest.count = 0;
    around->bound = 0;
}

/* Lists the nodes inside a bound, or at least the n nearest of them and the spares. Whenever the
 * list fills, its farther half is dropped, and the search goes on inside the distance of the last
 * node kept. */
static void list_nearest(neighbourhood *around, size_t n, double bound) {
    node_list *const list = &around->nearest;
    const size_t kept = with_spares(n);
    tree_search search;
    chebport_search_around(&search, around->tree, around->centre, around->x, bound);
    list->count = 0;
    list->capacity = chebport_neighbourhood_capacity(around->tree->nodes.count, n);
    while (chebport_continue_search(&search, list)) {
        chebport_select(list->squared, list->position, list->count, kept - 1);
        list->count = kept;
        search.bound = list->squared[kept - 1];
    }
    around->bound = search.bound;
    around->selected = list->count;
}

/* Among the squared distances seen so far: the least that exceeds `last_tie`, and the largest. */
typedef struct {
    double last_tie, next, largest;
} radius_estimate;

static void consider(radius_estimate *estimate, const node_list *list, size_t first) {
    for (size_t i = first; i < list->count; i++) {
        const double squared = list->squared[i];
        const double candidate = squared > estimate->last_tie ? squared : HUGE_VAL;
        estimate->next = candidate < estimate->next ? candidate : estimate->next;
        estimate->largest = squared > estimate->largest ? squared : estimate->largest;
    }
}

/* Takes every node into account that the list had no room for. */
static void consider_the_rest(const neighbourhood *around, radius_estimate *estimate) {
    batch_storage storage;
    tree_search search;
    chebport_search_around(&search, around->tree, around->centre, around->x, HUGE_VAL);
    for (node_list batch = list_in(&storage); next_batch(&search, &batch);) {
        consider(estimate, &batch, 0);
        search.bound = estimate->next;
    }
}

double chebport_squared_radius(neighbourhood *around, size_t n) {
    node_list *const list = &around->nearest;
    const bool is_first = around->bound == 0; /* nothing is listed yet for this centre */
    if (is_first)
        list_nearest(around, n, around->guess);
    if (list->count <= n && around->bound < HUGE_VAL)
        list_nearest(around, n, HUGE_VAL);
    chebport_select(list->squared, list->position,
                    n <= around->selected ? around->selected : list->count, n - 1);
    around->selected = n;
    /* Successive centres are close, so the next should find about 2n nodes inside this bound. */
    if (is_first)
        around->guess = (1 + 1.8 / as_double(around->tree->nodes.d)) * list->squared[n - 1];
    radius_estimate estimate = {TIE * list->squared[n - 1], HUGE_VAL, 0};
    consider(&estimate, list, n - 1);
    if (estimate.next > around->bound)
        consider_the_rest(around, &estimate);
    return estimate.next < HUGE_VAL ? estimate.next : MARGIN * estimate.largest;
}

static size_t visit_list(const kd_tree *tree, const node_list *list, double squared_radius,
                         neighbour_visitor *visit, void *context) {
    size_t visited = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (list->squared[i] < squared_radius) {
            visit(context, node_at(tree, (size_t)list->position[i]), list->squared[i]);
            visited++;
        }
    }
    return visited;
}

size_t chebport_visit_neighbours(const neighbourhood *around, double squared_radius,
                                 neighbour_visitor *visit, void *context) {
    if (squared_radius <= around->bound)
        return visit_list(around->tree, &around->nearest, squared_radius, visit, context);
    batch_storage storage;
    tree_search search;
    chebport_search_around(&search, around->tree, around->centre, around->x, squared_radius);
    size_t visited = 0;
    for (node_list batch = list_in(&storage); next_batch(&search, &batch);)
        visited += visit_list(around->tree, &batch, squared_radius, visit, context);
    return visited;
}

/* Looks in a ball of radius step / sqrt(5), one step along the axis, and doubles the step until the
 * ball holds a node. These balls overlap, and fill most of a cone of half-angle 27 degrees. A step
 * can be lost in rounding, so a node that is level with the centre does not count. */
bool chebport_find_node_along(const neighbourhood *around, size_t a, double step, size_t *node) {
    const kd_tree *const tree = around->tree;
    const double end =
        step > 0 ? box_high(tree, tree->records, a) : box_low(tree, tree->records, a);
    double middle[MAX_DIMENSION];
    memcpy(middle, around->x, tree->nodes.d * sizeof *middle);
    while (fabs(step) < 2 * fabs(end - around->x[a])) {
        middle[a] = around->x[a] + step;
        size_t position;
        if (chebport_find_nearest_node(tree, middle, step * step / 5, &position) &&
            scaled_coordinate(tree, node_at(tree, position), a) != around->x[a]) {
            *node = node_at(tree, position);
            return true;
        }
        step *= 2;
    }
    return false;
}
