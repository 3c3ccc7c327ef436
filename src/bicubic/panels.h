/* Scattered points, listed by the panels into which the inner knots cut the plane. */
#ifndef CHEBPORT_BICUBIC_PANELS_H
#define CHEBPORT_BICUBIC_PANELS_H

#include "bicubic/bicubic.h"
#include "chebport_config.h"

/* A weight's sign is ignored, and 0 leaves its point out. */
typedef struct {
    size_t count;
    const double *x, *y, *f, *w;
} scattered_points;

/* Only the inner knots are read here. Numbers in the lists count from 1: next[count + k] is the
 * first point of panel k, next[i] is the one after point i + 1, and 0 ends a list. */
typedef struct {
    scattered_points points;
    knot_set in_x, in_y;
    const chebport_int *next;
} panel_lists;

static inline extent count_panels(extent x_knots, extent y_knots) {
    return extent_product(x_knots - 7, y_knots - 7);
}

/* The strip between two inner knots that holds a coordinate, counted from 0. */
static inline size_t strip_of(knot_set k, double at) {
    return piece_at(k.t, 3, k.count - 7, at, false) - 3;
}

static inline size_t panel_of(const panel_lists *p, size_t i) {
    return strip_of(p->in_x, p->points.x[i]) * (p->in_y.count - 7) +
           strip_of(p->in_y, p->points.y[i]);
}

/* Each list keeps the order of the points. */
static inline void sort_into_panels(const panel_lists *p, chebport_int *next) {
    chebport_int *const first = next + p->points.count;
    memset(first, 0, (size_t)count_panels(p->in_x.count, p->in_y.count) * sizeof *first);
    for (size_t i = p->points.count; i > 0; i--) {
        const size_t panel = panel_of(p, i - 1);
        next[i - 1] = first[panel];
        first[panel] = (chebport_int)i;
    }
}

#endif
