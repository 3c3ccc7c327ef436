/* Both searches go downhill in the distance to p, and neither has a false minimum. On the part of a
 * convex hull that faces p, the distance falls to its least value and then rises. In a Delaunay
 * triangulation, every point but the nearest has a neighbour that is nearer. */
#include "triangles/nearest.h"

#include "triangles/bisect.h"
#include "triangles/predicates.h"

/* The next hull point clockwise or anticlockwise from hull point i, or else no point. */
static size_t along_hull(const mesh *t, size_t i, bool clockwise) {
    const neighbour_list list = neighbours_of(t, i);
    return neighbour(t, list, list.length - 1) == THE_OUTSIDE
               ? neighbour(t, list, clockwise ? list.length - 2 : 0)
               : BAD_ENTRY;
}

/* How far the projection of p on the line from point i to point j lies beyond i. */
static double projection(const mesh *t, size_t i, size_t j, point p) {
    const point a = point_of(t, i), e = minus(point_of(t, j), a);
    return dot(minus(p, a), divided(e, length_of(e)));
}

bool chebport_nearest_on_hull(const mesh *t, point p, mesh_edge *e, double *fraction) {
    /* The edge runs clockwise. Turn it round if p lies behind it, and go on while p lies ahead. */
    const bool clockwise = !(projection(t, e->from, e->to, p) < 0);
    if (!clockwise)
        *e = (mesh_edge){e->to, e->from};
    for (size_t steps = 0; projection(t, e->to, e->from, p) < 0; steps++) {
        *e = (mesh_edge){e->to, along_hull(t, e->to, clockwise)};
        if (!is_point(e->to) || steps > t->m)
            return false;
    }
    const double length = length_of(minus(point_of(t, e->to), point_of(t, e->from)));
    if (projection(t, e->to, e->from, p) < length / 2)
        *e = (mesh_edge){e->to, e->from};
    const double reach = projection(t, e->from, e->to, p);
    *fraction = reach < 0 ? 0 : reach > length ? 1 : reach / length;
    return true;
}

/* A tie is settled as if p had moved very slightly, so that it makes no false minimum either. */
static bool is_nearer(point a, point b, point p) {
    const int order = chebport_compare_distances(a, b, p);
    return order < 0 || (order == 0 && precedes(a, b, BY_X));
}

/* The nearest to p of point i and its neighbours, or BAD_ENTRY. */
static size_t nearest_neighbour(const mesh *t, point p, size_t i) {
    const neighbour_list list = neighbours_of(t, i);
    for (size_t k = 0; k < list.length; k++) {
        const size_t j = neighbour(t, list, k);
        if (j == BAD_ENTRY)
            return BAD_ENTRY;
        if (j != THE_OUTSIDE && is_nearer(point_of(t, j), point_of(t, i), p))
            i = j;
    }
    return list.length > 0 ? i : BAD_ENTRY;
}

size_t chebport_nearest_data_point(const mesh *t, point p, mesh_edge start) {
    /* No point is met twice, so the work stays within the total length of the lists. As in
     * locate.c, ever larger samples cut short a long descent, and may spare a very long list. */
    uint64_t work = 0, allowance = 128, random = 0;
    size_t sample = 128;
    for (size_t i = start.from;;) {
        work += neighbours_of(t, i).length;
        if (work > 6 * (uint64_t)t->m)
            return BAD_ENTRY;
        size_t next = i;
        if (work > allowance) {
            next = chebport_nearest_of_sample(t, p, i, sample, &random);
            sample *= 2;
            allowance = work + sample;
        }
        if (next == i || !is_nearer(point_of(t, next), point_of(t, i), p))
            next = nearest_neighbour(t, p, i);
        if (next == i || next == BAD_ENTRY)
            return next;
        i = next;
    }
}
