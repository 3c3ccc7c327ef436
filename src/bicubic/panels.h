/* Scattered points, listed by panel. The panels are the rectangles into which the inner knots cut
 * the plane. */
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

/* The number of panels, given the numbers of knots. */
static inline extent count_panels(extent x_knots, extent y_knots) {
    return extent_product(x_knots - 7, y_knots - 7);
}

/* The strip between two inner knots that holds a coordinate, counted from 0. */
static inline size_t strip_of(knot_set k, double at) {
    return piece_at(k.t, 3, k.count - 7, at, false) - 3;
}

/* The panel that holds point i, counted from 0 with y varying fastest. */
static inline size_t panel_of(const panel_lists *p, size_t i) {
    return strip_of(p->in_x, p->points.x[i]) * (p->in_y.count - 7) +
           strip_of(p->in_y, p->points.y[i]);
}

/* Writes the lists to `next`. Each keeps its points in their own order. */
INTERNAL void chebport_sort_into_panels(const panel_lists *p, chebport_int *next);

#endif
