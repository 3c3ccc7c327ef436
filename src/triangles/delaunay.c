/* In the Delaunay triangulation, no point lies strictly inside the circle through the corners of
 * any triangle. It is built here by divide and conquer, after Guibas and Stolfi, "Primitives for
 * the manipulation of general subdivisions and the computation of Voronoi diagrams" (1985):
 *
 * 1. Cut the points into two halves by a line, and triangulate each half.
 * 2. Join the halves by their lower common tangent, which is the first base.
 * 3. Raise a circle through the ends of the base until it meets a point. That point and the base
 *    make a triangle, whose new side is the next base. Remove the edges that it would cross.
 *
 * The time is of order m log m for every layout. As in Dwyer, "A faster divide-and-conquer
 * algorithm for constructing Delaunay triangulations" (1987), the cuts run both ways, so that the
 * parts stay compact and few edges are removed. The comments picture the first half on the left.
 *
 * A part is known by a hull edge, which here means one with the outside on its right. A part whose
 * points are collinear is a chain, with the outside on both sides. */
#include "triangles/delaunay.h"

#include "triangles/edges.h"
#include "triangles/predicates.h"

static inline int side_of_edge(const graph *g, edge e, const point *p) {
    return side_of_line(*tail(g, e), *head(g, e), *p);
}

/* Triangulates two or three sites that are in order along some axis. Returns a hull edge. */
static edge smallest_part(graph *g, uint32_t first, size_t count) {
    const edge a = new_edge(g, first, first + 1);
    if (count == 2)
        return a;
    const edge b = new_edge(g, first + 1, first + 2);
    insert_after(g, reversed(a), b);
    const int turn = side_of_edge(g, a, head(g, b));
    if (turn != 0)
        join(g, b, a);
    return turn >= 0 ? a : reversed(a);
}

/* The hull edge that leaves the last site of a part in the given direction, or its first site. */
static edge extreme_edge(const graph *g, edge hull, direction along, bool last) {
    edge best = hull;
    for (edge e = onward_right(g, hull); e != hull; e = onward_right(g, e))
        best = precedes(*tail(g, best), *tail(g, e), along) == last ? e : best;
    return best;
}

/* Adds the lower common tangent of two parts, and returns it directed from right to left. Its ends
 * start at the sites nearest the cut, and move down their hulls until neither can. */
static edge add_lower_tangent(graph *g, edge left_hull, edge right_hull, direction along) {
    edge left = previous_about(g, extreme_edge(g, left_hull, along, true));
    edge right = extreme_edge(g, right_hull, along, false);
    for (;;) {
        if (side_of_edge(g, left, tail(g, right)) > 0)
            left = onward_left(g, left);
        else if (side_of_edge(g, right, tail(g, left)) < 0)
            right = onward_right(g, right);
        else
            return join(g, reversed(right), left);
    }
}

static inline edge turned(const graph *g, edge e, bool anticlockwise) {
    return anticlockwise ? next_about(g, e) : previous_about(g, e);
}

/* The edge from one end of the base to the first site of that part which the rising circle meets,
 * or NO_EDGE if no neighbour lies above the base. The edges are tried upward from the base. One is
 * removed if the head of the next lies inside its circle, since it is then no longer Delaunay. */
static inline edge candidate(graph *g, edge base, bool on_left) {
    const edge start = on_left ? reversed(base) : base;
    edge e = turned(g, start, on_left);
    if (side_of_edge(g, base, head(g, e)) >= 0)
        return NO_EDGE;
    for (;;) {
        const edge next = turned(g, e, on_left);
        if (next == start ||
            !chebport_in_circle(head(g, base), tail(g, base), head(g, e), head(g, next)))
            return e;
        remove_edge(g, e);
        e = next;
    }
}

/* Fills the gap between two parts with triangles, from the base up to the upper common tangent. */
static void merge(graph *g, edge base) {
    for (;;) {
        const edge left = candidate(g, base, true), right = candidate(g, base, false);
        if (left == NO_EDGE && right == NO_EDGE)
            return;
        const bool right_is_met_first =
            left == NO_EDGE ||
            (right != NO_EDGE &&
             chebport_in_circle(head(g, base), tail(g, base), head(g, left), head(g, right)));
        base = right_is_met_first ? join(g, right, reversed(base))
                                  : join(g, reversed(base), reversed(left));
    }
}

/* Triangulates count >= 2 sites. Returns a hull edge, or NO_EDGE if two of them coincide. */
// NOLINTNEXTLINE(misc-no-recursion): the count halves, so the depth is below 30
static edge triangulate_part(graph *g, uint32_t first, uint32_t count, size_t repeated[2]) {
    const direction along = chebport_longer_direction(g->sites + first, count);
    if (!chebport_bisect(g->sites + first, count, along, repeated))
        return NO_EDGE;
    if (count <= 3)
        return smallest_part(g, first, count);
    const uint32_t half = count / 2;
    const edge left = triangulate_part(g, first, half, repeated);
    if (left == NO_EDGE)
        return NO_EDGE;
    const edge right = triangulate_part(g, first + half, count - half, repeated);
    if (right == NO_EDGE)
        return NO_EDGE;
    const edge base = add_lower_tangent(g, left, right, along);
    merge(g, base);
    return reversed(base);
}

/* Writes the lists of mesh.h. starts[i] becomes the edge with which the list of site i begins. */
static void write_lists(const graph *g, size_t m, edge hull, edge *starts, chebport_int *lists) {
    /* The lengths are counted where the ends belong, and then summed. */
    chebport_int *const ends = lists + 6 * m;
    memset(lists, 0, 7 * m * sizeof *lists);
    for (edge e = 0; e < g->used; e++) {
        if (origin_of(g, e) != NO_EDGE) {
            starts[origin_of(g, e)] = e;
            ends[g->sites[origin_of(g, e)].index]++;
        }
    }
    edge e = hull;
    do {
        starts[origin_of(g, e)] = e;
        ends[g->sites[origin_of(g, e)].index]++; /* for the 0 that marks the hull */
        e = onward_right(g, e);
    } while (e != hull);
    for (size_t k = 1; k < m; k++)
        ends[k] += ends[k - 1];

    for (size_t i = 0; i < m; i++) {
        const size_t k = g->sites[i].index;
        chebport_int *entry = lists + (k > 0 ? ends[k - 1] : 0);
        e = starts[i];
        do {
            *entry++ = (chebport_int)g->sites[origin_of(g, reversed(e))].index + 1;
            e = next_about(g, e);
        } while (e != starts[i]);
    }
}

bool chebport_are_collinear(size_t m, const double *x, const double *y) {
    const point first = {x[0], y[0]};
    point second = first;
    for (size_t i = 1; i < m; i++) {
        const point p = {x[i], y[i]};
        if (coincide(first, second))
            second = p;
        else if (side_of_line(first, second, p) != 0)
            return false;
    }
    return true;
}

size_t chebport_triangulation_bytes(void) {
    return sizeof(site) + 6 * sizeof(edge_record) + sizeof(edge);
}

bool chebport_triangulate(size_t m, const double *x, const double *y, chebport_int *lists,
                          uint32_t *order, size_t repeated[2], void *scratch) {
    site *const sites = scratch;
    graph g = {sites, (void *)(sites + m), 0, NO_EDGE};
    edge *const starts = (void *)(g.edges + 6 * m);
    for (uint32_t i = 0; i < m; i++)
        sites[i] = (site){{x[i], y[i]}, i};
    const edge hull = triangulate_part(&g, 0, (uint32_t)m, repeated);
    if (hull == NO_EDGE)
        return false;
    write_lists(&g, m, hull, starts, lists);
    for (size_t i = 0; i < m; i++)
        order[i] = sites[i].index;
    return true;
}
