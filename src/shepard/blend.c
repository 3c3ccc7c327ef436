/* The value and the gradient of Q = sum W_k q_k / sum W_k, over the nodes that reach a point x.
 *
 * Beside a node its W_k overflows, and the quotient rule cancels. So let node 0 be the nearest of
 * those nodes, at the distance r_0, and use
 *
 *     w_k = r_0^2 W_k = u_k^2,    u_k = (r_0 / r_k) (1 - r_k / R_k),    e_k = q_k - q_0.
 *
 * No w_k exceeds 1. Holding the common factor r_0 constant, define the vectors
 *
 *     g_k = r_0 grad w_k = -2 u_k (r_0 / r_k)^2 (x - x_k) / r_k,
 *
 * which are no longer than 2. With S = sum w_k and c = sum w_k e_k / S,
 *
 *     Q = q_0 + c,
 *     grad Q = grad q_0 + (sum w_k grad e_k + (sum g_k e_k - c sum g_k) / r_0) / S.
 *
 * Since e_0 = 0, every term that is divided by r_0 is O(r_0^2). */
#include "shepard/search.h"
#include "shepard/state.h"

/* A point whose scaled coordinates pass 2^FAR_EXPONENT is far beyond any reach. */
enum { FAR_EXPONENT = SCALED_EXPONENT + 30 };

/* An interpolant, and the one of `points` at which it is wanted. */
typedef struct {
    const shepard_interpolant *q;
    kd_tree tree;
    const double *reach; /* squared, for each position */
    const point_set *points;
    size_t point;
    double x[MAX_DIMENSION]; /* its scaled coordinates */
} evaluation;

/* Returns q_k(x) - f_k for the node at this position, and sets grad q_k in the caller's units. The
 * coefficients belong to the scaled offsets t, which state.h defines. */
static inline double quadratic_at(size_t d, const evaluation *e, size_t position, double reach,
                                  double *gradient) {
    const size_t node = node_at(&e->tree, position);
    const double *const inverse_ranges = e->q->reals + INVERSE_RANGES_AT, inverse_reach = 1 / reach;
    const double *const slope = e->q->reals + coefficients_at(&e->tree.nodes, position);
    const double *curvature = slope + d;
    double t[MAX_DIMENSION], change = 0;
    for (size_t a = 0; a < d; a++) {
        t[a] = (e->x[a] - scaled_coordinate(&e->tree, node, a)) *
               inverse_unit(inverse_reach, inverse_ranges[a]);
        gradient[a] = 0;
    }
    /* The change is the sum of t_a h_a, where h_a = slope_a + sum of curvature_ab t_b for b >= a.
     */
    for (size_t a = 0; a < d; a++) {
        double h = slope[a];
        for (size_t b = a; b < d; b++, curvature++) {
            h += *curvature * t[b];
            gradient[b] += *curvature * t[a];
        }
        change += t[a] * h;
        gradient[a] =
            (gradient[a] + h) * (inverse_unit(inverse_reach, inverse_ranges[a]) * e->tree.scale);
    }
    return change;
}

/* f_k for the node at this position, or NaN if that is not finite. */
static double ordinate_at(const evaluation *e, size_t position) {
    return NAN_UNLESS_FINITE(e->q->f[node_at(&e->tree, position)]);
}

/* Node 0. Its quadratic at x is f + change. */
typedef struct {
    size_t position;
    double squared_distance, f, change;
    bool is_at_x;
} nearest_node;

/* Updates the nearest node for a batch. Distinct nodes can be too close for their squared distances
 * to tell them apart, so the coordinates decide whether x is at one. */
static void find_nearest(const evaluation *e, const node_list *batch, nearest_node *nearest) {
    for (size_t i = 0; i < batch->count && !nearest->is_at_x; i++) {
        const size_t position = (size_t)batch->position[i];
        nearest->is_at_x =
            batch->squared[i] < 2 * DBL_MIN &&
            same_point(&e->tree.nodes, node_at(&e->tree, position), e->points, e->point);
        if (batch->squared[i] < nearest->squared_distance || nearest->is_at_x) {
            nearest->squared_distance = batch->squared[i];
            nearest->position = position;
        }
    }
}

/* The sums of w_k, w_k e_k, w_k grad e_k, g_k and g_k e_k. */
typedef struct {
    double w, we, w_grad_e[MAX_DIMENSION], g[MAX_DIMENSION], ge[MAX_DIMENSION];
} blend_sums;

/* Adds the terms of a batch of nodes to the sums. */
static inline void add_batch(size_t d, const evaluation *e, const node_list *batch,
                             const nearest_node *nearest, const double *nearest_gradient,
                             blend_sums *sums) {
    const double r0 = sqrt(nearest->squared_distance);
    /* The first reads of a node's value and coefficients usually miss the cache. They are made in a
     * short loop of their own, where the misses overlap. */
    double f[BATCH];
    for (size_t i = 0; i < batch->count; i++) {
        f[i] = ordinate_at(e, (size_t)batch->position[i]);
        const double *const coefficients =
            e->q->reals + coefficients_at(&e->tree.nodes, (size_t)batch->position[i]);
        PREFETCH(coefficients);
        PREFETCH(coefficients + quadratic_terms(d) - 1);
    }
    for (size_t i = 0; i < batch->count; i++) {
        const size_t position = (size_t)batch->position[i], node = node_at(&e->tree, position);
        const double squared = batch->squared[i], squared_reach = e->reach[position];
        const double r = sqrt(squared), reach = sqrt(squared_reach), inverse_r = 1 / r;
        /* In this form 1 - r / R is positive, even where r and R round to the same number. */
        const double ratio = r0 * inverse_r;
        const double u = ratio * ((squared_reach - squared) / (squared_reach + reach * r));
        double gradient[MAX_DIMENSION];
        const double change = quadratic_at(d, e, position, reach, gradient);
        const double excess = (f[i] - nearest->f) + (change - nearest->change);
        const double w = u * u, g_length = -2 * u * ratio * ratio;
        sums->w += w;
        sums->we += w * excess;
        for (size_t a = 0; a < d; a++) {
            const double g =
                g_length * ((e->x[a] - scaled_coordinate(&e->tree, node, a)) * inverse_r);
            sums->w_grad_e[a] += w * (gradient[a] - nearest_gradient[a]);
            sums->g[a] += g;
            sums->ge[a] += g * excess;
        }
    }
}

/* Returns c, and turns grad q_0 into grad Q. `batch` is the first batch of the search, and the
 * search gives the rest. */
static double blend(const evaluation *e, tree_search *search, node_list *batch,
                    const nearest_node *nearest, double *gradient) {
    const size_t d = e->tree.nodes.d;
    blend_sums sums;
    sums.w = sums.we = 0;
    for (size_t a = 0; a < d; a++)
        sums.w_grad_e[a] = sums.g[a] = sums.ge[a] = 0;
    do
        WITH_DIMENSION(d, add_batch, e, batch, nearest, gradient, &sums);
    while (next_batch(search, batch));
    const double c = sums.we / sums.w, r0 = sqrt(nearest->squared_distance) / e->tree.scale;
    for (size_t a = 0; a < d; a++)
        gradient[a] += (sums.w_grad_e[a] + (sums.ge[a] - c * sums.g[a]) / r0) / sums.w;
    return c;
}

/* Sets Q and its gradient, unless no node reaches x. The nearest node must be known before the sums
 * start, so if the nodes fill more than one batch, the search is made twice. */
static bool interpolate(const evaluation *e, double *value, double *gradient) {
    batch_storage storage;
    node_list batch = list_in(&storage);
    nearest_node nearest = {.squared_distance = HUGE_VAL};
    tree_search search;
    chebport_search_reaching(&search, &e->tree, e->x, e->reach);
    if (!next_batch(&search, &batch))
        return false;
    find_nearest(e, &batch, &nearest);
    if (batch.count == batch.capacity) {
        while (next_batch(&search, &batch))
            find_nearest(e, &batch, &nearest);
        chebport_search_reaching(&search, &e->tree, e->x, e->reach);
    }
    nearest.f = ordinate_at(e, nearest.position);
    nearest.change = quadratic_at(e->tree.nodes.d, e, nearest.position,
                                  sqrt(e->reach[nearest.position]), gradient);
    *value = nearest.is_at_x
                 ? nearest.f
                 : nearest.f + (nearest.change + blend(e, &search, &batch, &nearest, gradient));
    return true;
}

/* Sets x to the point's coordinates times `scale`. */
static void set_x(evaluation *e, double scale) {
    for (size_t a = 0; a < e->tree.nodes.d; a++)
        e->x[a] = coordinate(e->points, e->point, a) * scale;
}

bool chebport_shepard_value(const shepard_interpolant *q, const point_set *points, size_t i,
                            double *value, double *gradient) {
    const double largest = largest_coordinate(points, i);
    if (!is_finite(largest)) {
        *value = QUIET_NAN;
        fill(gradient, points->d, QUIET_NAN);
        return false;
    }
    evaluation e;
    e.q = q;
    e.tree = chebport_kd_tree(&q->nodes, q->reals[SCALE_AT], q->integers + TREE_AT);
    e.reach = q->reals + reaches_at(&q->nodes);
    e.points = points;
    e.point = i;
    /* From very far away, all the nodes would be at one rounded distance, or its square would
     * overflow. For the searches, such a point is drawn in along the line to the origin. */
    const int exponent = FAR_EXPONENT - exponent_of(largest);
    set_x(&e, exponent < exponent_of(e.tree.scale) ? power_of_two(exponent) : e.tree.scale);
    if (interpolate(&e, value, gradient))
        return true;
    size_t nearest = 0;
    chebport_find_nearest_node(&e.tree, e.x, HUGE_VAL, &nearest);
    set_x(&e, e.tree.scale);
    *value = ordinate_at(&e, nearest) +
             quadratic_at(e.tree.nodes.d, &e, nearest, sqrt(e.reach[nearest]), gradient);
    return false;
}
