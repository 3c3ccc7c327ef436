/* A point p is found by walking: from a triangle, cross any side that has p beyond it, until there
 * is none or the side is on the hull. In a Delaunay triangulation this never enters a triangle
 * twice. The walk starts from the nearest of about m^(1/3) sampled points, as in Mücke, Saias and
 * Zhu, "Fast randomized point location without preprocessing in two- and three-dimensional Delaunay
 * triangulations" (1996). On evenly spread points it then takes about m^(1/3) steps.
 *
 * Points on a few lines or curves make long thin triangles, and then thousands of them can lie
 * between p and the nearest point. So a walk has an allowance of work. When that runs out, it jumps
 * to the nearest of a sample of edges, and the allowance and the sample double. That takes about
 * m^(1/2) steps on such meshes. */
#include "triangles/locate.h"

#include "triangles/predicates.h"
#include "triangles/random.h"

/* Work is counted in the entries of the lists that are searched. A walk searches the shorter list
 * of each edge that it crosses, and in a plane graph those add up to less than 24m. */
enum { WORK_PER_SAMPLE = 16, MOST_WORK_PER_POINT = 24 };

/* The third corner of the triangle on the left of an edge, THE_OUTSIDE or BAD_ENTRY. It follows
 * `to` in the list of `from`, and precedes `from` in the list of `to`. */
static inline size_t apex_of(const mesh *t, mesh_edge e, uint64_t *work) {
    const neighbour_list at_tail = neighbours_of(t, e.from), at_head = neighbours_of(t, e.to);
    const bool forward = at_tail.length <= at_head.length;
    const neighbour_list list = forward ? at_tail : at_head;
    const size_t wanted = (forward ? e.to : e.from) + 1, last = list.length - 1;
    *work += list.length;
    for (size_t k = 0; k < list.length; k++)
        if ((size_t)list.entries[k] == wanted)
            return neighbour(t, list, forward ? (k < last ? k + 1 : 0) : (k > 0 ? k - 1 : last));
    return BAD_ENTRY;
}

static bool is_anticlockwise(const mesh *t, size_t a, size_t b, size_t c) {
    return side_of_line(point_of(t, a), point_of(t, b), point_of(t, c)) > 0;
}

/* The edge, directed so that p is on its left, or else is in line with it and a triangle is. */
static mesh_edge facing(const mesh *t, mesh_edge e, point p) {
    uint64_t work = 0;
    const int side = side_of_line(point_of(t, e.from), point_of(t, e.to), p);
    return side < 0 || (side == 0 && apex_of(t, e, &work) == THE_OUTSIDE)
               ? (mesh_edge){e.to, e.from}
               : e;
}

/* Walks from found->edge. Returns false, with the edge that it reached, if the allowance runs out.
 * At each step, p is known not to lie beyond the side by which the triangle was entered. */
static bool walk(const mesh *t, point p, uint64_t allowance, location *found) {
    mesh_edge e = facing(t, found->edge, p);
    for (uint64_t work = 0; work <= allowance;) {
        const size_t apex = apex_of(t, e, &work);
        if (!is_point(apex)) {
            *found = (location){apex == THE_OUTSIDE ? OUTSIDE : DAMAGED, e, apex};
            return true;
        }
        if (side_of_line(point_of(t, e.to), point_of(t, apex), p) < 0) {
            e.from = apex;
        } else if (side_of_line(point_of(t, apex), point_of(t, e.from), p) < 0) {
            e.to = apex;
        } else {
            *found =
                (location){is_anticlockwise(t, e.from, e.to, apex) ? INSIDE : DAMAGED, e, apex};
            return true;
        }
    }
    found->edge = e;
    return false;
}

static double squared_distance_to_edge(const mesh *t, mesh_edge e, point p) {
    const point a = point_of(t, e.from), along = minus(point_of(t, e.to), a), v = minus(p, a);
    const double square = dot(along, along), reach = dot(v, along);
    const double clamped = reach < 0 ? 0 : reach > square ? square : reach;
    const point gap = minus(v, times(clamped / unless_zero(square), along));
    return dot(gap, gap);
}

/* The nearest to p of the edge `best` and `count` others, drawn at random. */
static mesh_edge nearest_edge_of_sample(const mesh *t, point p, mesh_edge best, uint64_t count,
                                        uint64_t *random) {
    double least = squared_distance_to_edge(t, best, p);
    for (; count > 0; count--) {
        const size_t from = random_below(random, t->m);
        const neighbour_list list = neighbours_of(t, from);
        const mesh_edge e = {from, neighbour(t, list, random_below(random, list.length))};
        const double distance = is_point(e.to) ? squared_distance_to_edge(t, e, p) : HUGE_VAL;
        if (distance < least) {
            least = distance;
            best = e;
        }
    }
    return best;
}

size_t chebport_nearest_of_sample(const mesh *t, point p, size_t start, size_t count,
                                  uint64_t *random) {
    point gap = minus(point_of(t, start), p);
    double least = dot(gap, gap);
    for (; count > 0; count--) {
        const size_t i = random_below(random, t->m);
        gap = minus(point_of(t, i), p);
        start = dot(gap, gap) < least ? i : start;
        least = dot(gap, gap) < least ? dot(gap, gap) : least;
    }
    return start;
}

bool chebport_starts_as_a_mesh(const mesh *t) {
    const neighbour_list list = neighbours_of(t, 0);
    const size_t first = neighbour(t, list, 0), second = neighbour(t, list, 1);
    return is_point(first) && is_point(second) && is_anticlockwise(t, 0, first, second);
}

location chebport_locate(const mesh *t, point p, const mesh_edge *start) {
    /* From 2 to 4 times m^(1/3), since a sampled point costs much less than a step. */
    size_t sample = 4;
    for (size_t rest = t->m; rest >= 8; rest /= 8)
        sample *= 2;
    uint64_t random = 0;
    location found = {DAMAGED, {0, 0}, 0};
    if (start != NULL) {
        found.edge = *start;
    } else {
        found.edge.from = chebport_nearest_of_sample(t, p, 0, sample, &random);
        found.edge.to = neighbour(t, neighbours_of(t, found.edge.from), 0);
        if (!is_point(found.edge.to))
            return found;
    }
    for (uint64_t allowance = WORK_PER_SAMPLE * sample / 2; !walk(t, p, allowance, &found);
         allowance *= 2) {
        if (allowance > MOST_WORK_PER_POINT * (uint64_t)t->m)
            break; /* The walk has gone round in a circle. */
        found.edge = nearest_edge_of_sample(t, p, found.edge, allowance / WORK_PER_SAMPLE, &random);
    }
    return found;
}
