/* A point p is found by walking: from a triangle, cross any side that has p beyond it, until there
 * is none or the side is on the hull. In a Delaunay triangulation this never enters a triangle
 * twice. The walk starts from the nearest of about m^(1/3) sampled points, as in Muecke, Saias and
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

/* Work is counted in the entries of the lists that are searched. For each edge that it crosses, a
 * walk searches a short list, or else the shorter of the two. A plane graph has under 3m edges, and
 * their shorter lists add up to less than 24m. */
enum { SHORT_LIST = 12, MOST_WORK_PER_POINT = 3 * SHORT_LIST + 24 };
enum { FIRST_ALLOWANCE = 512, WORK_PER_SAMPLE = 16 };

/* The third corner of the triangle on the left of an edge, THE_OUTSIDE or BAD_ENTRY. It follows
 * `to` in the list of `from`, and precedes `from` in the list of `to`. The first of those lists is
 * preferred if at_tail is set, and otherwise the second. */
static inline size_t apex_of(const mesh *t, mesh_edge e, bool at_tail, uint64_t *work) {
    neighbour_list list = neighbours_of(t, at_tail ? e.from : e.to);
    if (list.length > SHORT_LIST) {
        at_tail = neighbours_of(t, e.from).length <= neighbours_of(t, e.to).length;
        list = neighbours_of(t, at_tail ? e.from : e.to);
    }
    const size_t wanted = (at_tail ? e.to : e.from) + 1, last = list.length - 1;
    *work += list.length;
    for (size_t k = 0; k < list.length; k++)
        if ((size_t)list.entries[k] == wanted)
            return neighbour(t, list, at_tail ? (k < last ? k + 1 : 0) : (k > 0 ? k - 1 : last));
    return BAD_ENTRY;
}

static bool is_anticlockwise(const mesh *t, size_t a, size_t b, size_t c) {
    return side_of_line(point_of(t, a), point_of(t, b), point_of(t, c)) > 0;
}

/* Walks on from *at, whose apex is a point if it is known. Returns false, with the edge that it
 * reached, if the allowance runs out. Each triangle is entered by a side e that p is not beyond. */
static bool walk(const mesh *t, point p, uint64_t allowance, location *at) {
    uint64_t work = 0;
    mesh_edge e = at->edge;
    const int side = side_of_line(point_of(t, e.from), point_of(t, e.to), p);
    size_t apex = side < 0 || is_point(at->apex) ? at->apex : apex_of(t, e, true, &work);
    if (side < 0 || (side == 0 && apex == THE_OUTSIDE)) {
        e = (mesh_edge){e.to, e.from};
        apex = apex_of(t, e, true, &work);
    }
    while (is_point(apex) && work <= allowance) {
        PREFETCH(neighbours_of(t, apex).entries); /* for a later step, or the next place */
        /* The list of the end that e keeps is the likelier to be in the cache. */
        const int next_side = side_of_line(point_of(t, e.to), point_of(t, apex), p);
        if (next_side < 0) {
            e.from = apex;
            apex = apex_of(t, e, false, &work);
        } else if (side_of_line(point_of(t, apex), point_of(t, e.from), p) < 0) {
            e.to = apex;
            apex = apex_of(t, e, true, &work);
        } else {
            /* The area is the sum of three that p makes with the sides, none negative. */
            const bool has_area = next_side > 0 || is_anticlockwise(t, e.from, e.to, apex);
            *at = (location){has_area ? INSIDE : DAMAGED, e, apex};
            return true;
        }
    }
    *at = (location){apex == THE_OUTSIDE ? OUTSIDE : DAMAGED, e, apex};
    return !is_point(apex);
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

/* From 4 to 8 times m^(1/3), since a sampled point costs much less than a step. */
static size_t sample_size(size_t m) {
    size_t size = 8;
    for (; m >= 8; m /= 8)
        size *= 2;
    return size;
}

location chebport_locate(const mesh *t, point p) {
    uint64_t random = 0;
    const size_t start = chebport_nearest_of_sample(t, p, 0, sample_size(t->m), &random);
    location at = location_at((mesh_edge){start, neighbour(t, neighbours_of(t, start), 0)});
    if (is_point(at.edge.to))
        chebport_relocate(t, p, &at);
    return at;
}

void chebport_relocate(const mesh *t, point p, location *at) {
    uint64_t random = 0;
    for (uint64_t allowance = FIRST_ALLOWANCE; !walk(t, p, allowance, at); allowance *= 2) {
        if (allowance > MOST_WORK_PER_POINT * (uint64_t)t->m)
            return; /* The walk has gone round in a circle, and *at says DAMAGED. */
        *at = location_at(
            nearest_edge_of_sample(t, p, at->edge, allowance / WORK_PER_SAMPLE, &random));
    }
}
