/* Bicubic splines: sums of products of a B-spline in x and one in y. In every flat array y varies
 * fastest. */
#ifndef CHEBPORT_BICUBIC_BICUBIC_H
#define CHEBPORT_BICUBIC_BICUBIC_H

#include "spline/spline.h"

typedef struct {
    knot_set in_x, in_y;
    const double *c;
} bicubic;

static inline size_t terms_in(knot_set knots) { return knots.count - 4; }

static inline void transpose(const double *from, size_t rows, size_t columns, double *to) {
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++)
            to[j * rows + i] = from[i * columns + j];
}

typedef struct {
    size_t count;
    const double *at;
} grid_axis;

typedef struct {
    grid_axis x, y;
} grid;

/* Enough for one lane in either direction. With more, the grid goes faster. */
static inline extent least_grid_scratch(const grid *g) {
    return spline_interpolation_scratch(extent_max(g->x.count, g->y.count), 1);
}

/* The coefficients of the not-a-knot spline through f. c may be f. */
typedef void interpolate_grid_kernel(const grid *g, const double *f, double *c, double *scratch,
                                     size_t room);
DECLARE_KERNEL(interpolate_grid);

static inline void interpolate_surface(const grid *g, const double *f, double *x_knots,
                                       double *y_knots, double *c, double *scratch, size_t room) {
    set_interpolation_knots(g->x.count, g->x.at, x_knots);
    set_interpolation_knots(g->y.count, g->y.at, y_knots);
    BEST_KERNEL(interpolate_grid)(g, f, c, scratch, room);
}

/* These take knots that do not decrease, and places in the spline's range. At a knot they give
 * limits from above, and at the upper end from inside. They agree to the last bit. */
typedef void bicubic_values_kernel(const bicubic *s, size_t count, const double *x, const double *y,
                                   double *values);
DECLARE_KERNEL(bicubic_values);

/* A derivative, of order at most 2 in each variable, on a grid that does not decrease. */
typedef void bicubic_mesh_kernel(const bicubic *s, const grid *g, size_t x_order, size_t y_order,
                                 double *values);
DECLARE_KERNEL(bicubic_mesh);

/* One value, for at least eight knots each way that it checks itself. Returns false, having done
 * nothing, unless all is in order and the case is usual. */
typedef bool bicubic_value_kernel(const bicubic *s, double x, double y, double *value);
DECLARE_KERNEL(bicubic_value);

/* f less the value at (x, y), in double-double. */
typedef double precise_bicubic_residual_kernel(const bicubic *s, double x, double y, double f);
DECLARE_KERNEL(precise_bicubic_residual);

#endif
