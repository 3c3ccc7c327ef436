/* A triangulation of m points, stored as 7m integers.
 *
 * The first 6m hold a list of neighbours for each point in turn, and the last m say where each list
 * ends. A list runs anticlockwise, and counts points from 1. On the hull it starts with the next
 * hull point anticlockwise, and ends with a 0 that stands for the outside. Any two successive
 * entries therefore make a triangle with the point, unless one of them is 0.
 *
 * The caller keeps these integers between calls, so every one is checked as it is read. */
#ifndef CHEBPORT_TRIANGLES_MESH_H
#define CHEBPORT_TRIANGLES_MESH_H

#include "chebport_config.h"
#include "triangles/plane.h"

typedef struct {
    size_t m;
    const double *x, *y;
    const chebport_int *lists;
} mesh;

/* What stands in place of a point's index for the outside, and for an entry that cannot be right.
 */
#define THE_OUTSIDE SIZE_MAX
#define BAD_ENTRY (SIZE_MAX - 1)

static inline bool is_point(size_t index) { return index < BAD_ENTRY; }
static inline point point_of(const mesh *t, size_t i) { return (point){t->x[i], t->y[i]}; }

typedef struct {
    const chebport_int *entries;
    size_t length;
} neighbour_list;

/* The list of point i. It has at least three entries, or none if its ends cannot be right. */
static inline neighbour_list neighbours_of(const mesh *t, size_t i) {
    const chebport_int *const ends = t->lists + 6 * t->m;
    const chebport_int start = i > 0 ? ends[i - 1] : 0, end = ends[i];
    if (start < 0 || end < start || end - start < 3 || (size_t)end > 6 * t->m)
        return (neighbour_list){t->lists, 0};
    return (neighbour_list){t->lists + start, (size_t)(end - start)};
}

/* Entry k of a list, as an index from 0, THE_OUTSIDE or BAD_ENTRY. */
static inline size_t neighbour(const mesh *t, neighbour_list list, size_t k) {
    return k < list.length && (size_t)list.entries[k] <= t->m ? (size_t)list.entries[k] - 1
                                                              : BAD_ENTRY;
}

#endif
