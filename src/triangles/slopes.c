/* Along an edge e from point i to point j, with d = f_j - f_i, the values and the gradients g
 * define a cubic. The integral of its squared second derivative is 4 (a^2 + ab + b^2) / |e|^3,
 * where a = g_i.e - d and b = g_j.e - d. The gradients are chosen to minimise the sum of that over
 * all edges, as in Nielson, "A method for interpolating scattered data based upon a minimum norm
 * network" (1983). So at each point i, summing over its edges,
 *
 *     sum of e r / |e|^3 = 0,    where r = 2a + b.
 *
 * As in Renka and Cline, "A triangle-based C1 interpolation method" (1984), this is solved by block
 * Gauss-Seidel sweeps. With M the 2 by 2 matrix sum of e e' / |e|^3, a step is
 *
 *     g_i -= sum of k r / 2,    where k = M^-1 e / |e|^3 is called the gain of the edge.
 *
 * Since |ab| <= (a^2 + b^2) / 2, the diagonal blocks dominate by the same margin on any mesh, and a
 * sweep cuts the error about fivefold. */
#include "triangles/slopes.h"

/* Few nodes reach rounding in the first sweeps, so those do not look for convergence. The limit is
 * enough even near a slope that is 10^25 times its neighbours. */
enum { UNJUDGED_SWEEPS = 21, MOST_SWEEPS = 64 };

/* A point. The sweeps use a copy of the mesh in which near points are near in memory. */
typedef struct {
    point at, gradient;
    double f;
    uint32_t end;   /* of its edges, which start where those of the node before it end */
    bool unsettled; /* whether a neighbour's gradient has changed since its own was found */
} node;

typedef struct {
    size_t m;
    node *nodes;
    point *gains;    /* of each edge */
    uint32_t *heads; /* the node to which each edge leads */
} network;

/* Leaves out an edge so short that its gain would overflow. The others still fix a plane. */
static bool is_usable(point e) { return one_norm(e) > 0x1p-1000; }

/* position[k] becomes the node of the caller's point k. */
static void copy_mesh(const mesh *t, const double *f, const uint32_t *order, uint32_t *position,
                      const network *net) {
    for (uint32_t i = 0; i < t->m; i++) {
        position[order[i]] = i;
        net->nodes[i] = (node){point_of(t, order[i]), {0, 0}, f[order[i]], 0, true};
    }
    uint32_t end = 0;
    for (size_t i = 0; i < t->m; i++) {
        const neighbour_list list = neighbours_of(t, order[i]);
        for (size_t k = 0; k < list.length && list.entries[k] != 0; k++) {
            const uint32_t j = position[list.entries[k] - 1];
            if (is_usable(minus(net->nodes[j].at, net->nodes[i].at)))
                net->heads[end++] = j;
        }
        net->nodes[i].end = end;
    }
}

/* The components of a unit vector along and across the unit vector `axis`. A component across that
 * is near its own rounding error is dropped, since the sweeps would magnify that error. */
static point in_frame(point unit, point axis) {
    const double across = cross(axis, unit);
    return (point){dot(axis, unit), fabs(across) > 0x1p-46 * cross_terms(axis, unit) ? across : 0};
}

/* Finds the gains of the edges first <= k < end of a node. In x and y, a very short edge would
 * swamp the others in every element of M. So M is formed along and across the shortest edge, which
 * then adds to one element only. It is scaled by that edge's length, to stay in range. */
static void find_gains(const network *net, point at, size_t first, size_t end) {
    point *const gains = net->gains, axis = {1, 0};
    double shortest = HUGE_VAL;
    for (size_t k = first; k < end; k++) {
        const point e = minus(net->nodes[net->heads[k]].at, at);
        if (one_norm(e) < shortest) {
            shortest = one_norm(e);
            axis = e;
        }
    }
    axis = divided(axis, length_of(axis));

    double along = 0, mixed = 0, across = 0;
    for (size_t k = first; k < end; k++) {
        const point e = minus(net->nodes[net->heads[k]].at, at);
        const double reciprocal = 1 / length_of(e), weight = shortest * reciprocal;
        const point u = in_frame(times(reciprocal, e), axis);
        along += weight * u.x * u.x;
        mixed += weight * u.x * u.y;
        across += weight * u.y * u.y;
        gains[k] = times(weight * reciprocal, u);
    }

    /* With a plain negation here, GCC 12 sees a complex product in the turn back to x and y below,
     * and fuses it even when contraction is off. */
    const point normal = {0 - axis.y, axis.x};

    /* Solve by elimination. If all the edges are parallel, the slope across them stays 0. */
    const double multiplier = mixed / unless_zero(along);
    const double pivot = unless_zero(across - multiplier * mixed);
    for (size_t k = first; k < end; k++) {
        const double v = (gains[k].y - multiplier * gains[k].x) / pivot;
        const double u = gains[k].x / along - multiplier * v;
        gains[k] = plus(times(u, axis), times(v, normal));
    }
}

/* What must be taken from a node's gradient to satisfy its own equation. */
static inline point step_at(const network *net, const node *own, size_t first) {
    const point twice = times(2, own->gradient);
    point sum = {0, 0};
    for (size_t k = first; k < own->end; k++) {
        const node *const other = &net->nodes[net->heads[k]];
        const point e = minus(other->at, own->at);
        const double r = dot(plus(twice, other->gradient), e) - 3 * (other->f - own->f);
        sum = plus(sum, times(r, net->gains[k]));
    }
    return times(0.5, sum);
}

/* Whether a step is within rounding of the gradient, or else of g.e for every edge. The second test
 * is for nearly parallel edges, across which the step magnifies rounding errors. */
static bool is_negligible(const network *net, const node *own, size_t first, point step) {
    const point g = own->gradient;
    if (one_norm(step) <= 0x1p-49 * one_norm(g))
        return true;
    for (size_t k = first; k < own->end; k++) {
        const point e = minus(net->nodes[net->heads[k]].at, own->at);
        if (!(fabs(dot(step, e)) <= 0x1p-52 * (fabs(g.x * e.x) + fabs(g.y * e.y))))
            return false;
    }
    return true;
}

/* Takes the step at each unsettled node, unless it is negligible. Convergence is judged node by
 * node, because the slopes in one part of a mesh may be far below the rounding errors in another.
 * Returns whether any node moved. */
static bool sweep(const network *net) {
    bool moved = false;
    size_t first = 0;
    for (node *own = net->nodes; own < net->nodes + net->m; first = own++->end) {
        if (!own->unsettled)
            continue;
        own->unsettled = false;
        const point step = step_at(net, own, first);
        if (is_negligible(net, own, first, step))
            continue;
        own->gradient = minus(own->gradient, step);
        moved = true;
        for (size_t k = first; k < own->end; k++)
            net->nodes[net->heads[k]].unsettled = true;
    }
    return moved;
}

/* The same without the tests. Going a twentieth too far at each step saves about three sweeps.
 * Nodes are fetched well ahead, because they are first read as the neighbours of earlier ones. */
static void unjudged_sweep(const network *net) {
    size_t first = 0;
    for (size_t i = 0; i < net->m; first = net->nodes[i++].end) {
        node *const own = &net->nodes[i];
        PREFETCH(&net->nodes[min_size(i + 1000, net->m - 1)]);
        own->gradient = minus(own->gradient, times(1.05, step_at(net, own, first)));
    }
}

size_t chebport_slopes_bytes(void) {
    return sizeof(node) + 6 * sizeof(point) + (6 + 1) * sizeof(uint32_t);
}

void chebport_least_bending_slopes(const mesh *t, const double *f, const uint32_t *order,
                                   double *gradients, void *scratch) {
    const size_t m = t->m;
    if (first_not_finite(f, m) < m) {
        fill(gradients, 2 * m, QUIET_NAN);
        return;
    }
    node *const nodes = scratch;
    point *const gains = (void *)(nodes + m);
    uint32_t *const heads = (void *)(gains + 6 * m), *const position = heads + 6 * m;
    const network net = {m, nodes, gains, heads};
    copy_mesh(t, f, order, position, &net);
    for (size_t i = 0; i < m; i++)
        find_gains(&net, nodes[i].at, i > 0 ? nodes[i - 1].end : 0, nodes[i].end);
    int sweeps = 0;
    for (; sweeps < UNJUDGED_SWEEPS; sweeps++)
        unjudged_sweep(&net);
    while (sweeps < MOST_SWEEPS && sweep(&net))
        sweeps++;
    for (size_t k = 0; k < m; k++) {
        gradients[2 * k] = nodes[position[k]].gradient.x;
        gradients[2 * k + 1] = nodes[position[k]].gradient.y;
    }
}
