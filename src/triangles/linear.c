/* The value at a place is the mean of the values at the corners of its triangle, weighted by its
 * barycentric coordinates.
 *
 * Most of the time goes in finding the triangle, so each search starts where one for a near place
 * ended. A coarse grid is laid over the places. If a place is in or beside the cell of the one
 * before, as along a row of a plot, its search goes on from there. Otherwise it starts where the
 * last search in its own cell ended. The start has no effect on the value. */
#include "triangles/linear.h"

#include "triangles/barycentric.h"
#include "triangles/nearest.h"

#include <stdlib.h>

enum { MOST_CELLS_ACROSS = 48 }; /* which take 18 KiB of stack */

typedef struct {
    int across; /* cells in each direction */
    point corner, cells_per_unit;
    int row, column; /* of the place before */
    location latest;
    uint32_t ended[MOST_CELLS_ACROSS * MOST_CELLS_ACROSS][2]; /* both ends are 0 if none has */
} search_starts;

static void lay_grid(search_starts *s, size_t count, const double *px, const double *py) {
    box bounds = EMPTY_BOX;
    for (size_t i = 0; i < count; i++)
        if (is_finite_point((point){px[i], py[i]}))
            bounds = box_with(bounds, (point){px[i], py[i]});
    const point spread = minus(bounds.high, bounds.low);
    s->across = (int)min_size(MOST_CELLS_ACROSS, (size_t)sqrt(as_double(count)));
    s->corner = bounds.low;
    s->cells_per_unit =
        (point){s->across / unless_zero(spread.x), s->across / unless_zero(spread.y)};
    s->row = s->column = -2; /* beside no cell */
}

/* The whole part of a position that is not negative. One too large, or NaN, is in the last cell. */
static int cell_at(double position, int across) {
    return position < across ? (int)position : across - 1;
}

/* Makes s->latest the location of p, searching from the best start that is known. */
static void locate_next(const mesh *t, search_starts *s, point p) {
    const int column = cell_at((p.x - s->corner.x) * s->cells_per_unit.x, s->across);
    const int row = cell_at((p.y - s->corner.y) * s->cells_per_unit.y, s->across);
    uint32_t *const ended = s->ended[row * s->across + column];
    if (abs(row - s->row) <= 1 && abs(column - s->column) <= 1) {
        chebport_relocate(t, p, &s->latest);
    } else if (ended[0] != ended[1]) {
        s->latest = location_at((mesh_edge){ended[0], ended[1]});
        chebport_relocate(t, p, &s->latest);
    } else {
        s->latest = chebport_locate(t, p);
    }
    s->row = row;
    s->column = column;
    ended[0] = (uint32_t)s->latest.edge.from;
    ended[1] = (uint32_t)s->latest.edge.to;
}

/* A corner of weight 0 has no influence. Rounding cannot take the mean beyond the other values. */
static double weighted_mean(const barycentric *b, const double *f) {
    double sum = 0, low = HUGE_VAL, high = -HUGE_VAL;
    for (size_t i = 0; i < 3; i++) {
        if (b->weight[i] == 0)
            continue;
        const double value = f[b->corner[i]];
        if (!is_finite(value))
            return QUIET_NAN;
        sum += b->weight[i] * value;
        low = value < low ? value : low;
        high = value > high ? value : high;
    }
    return sum < low ? low : sum > high ? high : sum;
}

static whereabouts find_value(const mesh *t, const double *f, search_starts *s, point p,
                              double *value) {
    if (!is_finite_point(p)) {
        *value = QUIET_NAN;
        return OUTSIDE;
    }
    locate_next(t, s, p);
    const location *const found = &s->latest;
    if (found->is == INSIDE) {
        const barycentric b = chebport_barycentric(t, found, p);
        *value = weighted_mean(&b, f);
    } else if (found->is == OUTSIDE) {
        const size_t nearest = chebport_nearest_data_point(t, p, found->edge);
        if (nearest == BAD_ENTRY)
            return DAMAGED;
        *value = NAN_UNLESS_FINITE(f[nearest]);
    }
    return found->is;
}

/* Whether the points are finite, and every list has sound ends and entries. */
static bool is_in_range(const mesh *t) {
    for (size_t i = 0; i < t->m; i++)
        if (neighbours_of(t, i).length == 0 || !is_finite_point(point_of(t, i)))
            return false;
    const size_t used = (size_t)t->lists[7 * t->m - 1];
    const chebport_int m = (chebport_int)t->m;
    int strays = 0;
    for (size_t k = 0; k < used; k++)
        strays |= (t->lists[k] < 0) | (t->lists[k] > m);
    return strays == 0;
}

whereabouts chebport_planar_values(const mesh *t, const double *f, size_t count, const double *px,
                                   const double *py, double *values, size_t *first_outside) {
    /* Many places will touch most of the mesh. Reading it in order first repays its cost, since it
     * fills the cache far faster than the walks would. */
    if (count >= t->m / 4 && !is_in_range(t))
        return DAMAGED;
    search_starts starts = {0};
    lay_grid(&starts, count, px, py);
    whereabouts all = INSIDE;
    for (size_t i = 0; i < count; i++) {
        const whereabouts is = find_value(t, f, &starts, (point){px[i], py[i]}, &values[i]);
        if (is == DAMAGED)
            return DAMAGED;
        if (is == OUTSIDE && all == INSIDE) {
            all = OUTSIDE;
            *first_outside = i;
        }
    }
    return all;
}
