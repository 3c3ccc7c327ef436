/* Bicubic splines: s(x, y) is the sum of c(i, j) M(i)(x) N(j)(y), where M and N are the cubic
 * B-splines on the knots in x and in y. In every flat array y varies fastest. */
#ifndef CHEBPORT_BICUBIC_BICUBIC_H
#define CHEBPORT_BICUBIC_BICUBIC_H

#include "spline/spline.h"

typedef struct {
    knot_set in_x, in_y;
    const double *c;
} bicubic;

/* The number of B-splines on a set of knots. */
static inline size_t terms_in(knot_set knots) { return knots.count - 4; }

/* Writes the transpose of a matrix that is stored by rows. The arrays must not overlap. */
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

/* The scratch with which a grid can be interpolated one line at a time. With that of MAX_LANES
 * lanes it goes faster. */
static inline extent least_grid_scratch(const grid *g) {
    return spline_interpolation_scratch(extent_max(g->x.count, g->y.count), 1);
}

/* Finds the coefficients c of the not-a-knot spline through the values f on a grid. c may be f. The
 * scratch has `room` doubles. */
typedef void interpolate_grid_kernel(const grid *g, const double *f, double *c, double *scratch,
                                     size_t room);
DECLARE_KERNEL(interpolate_grid);

/* Finds both the knots and the coefficients of that spline. */
INTERNAL void chebport_interpolate_surface(const grid *g, const double *f, double *x_knots,
                                           double *y_knots, double *c, double *scratch,
                                           size_t room);

/* The values at the points (x[i], y[i]). This kernel and the next take knots that do not decrease,
 * and places in the spline's range. At a knot they give limits from above, and at the upper end
 * from inside. They and bicubic_value agree to the last bit. */
typedef void bicubic_values_kernel(const bicubic *s, size_t count, const double *x, const double *y,
                                   double *values);
DECLARE_KERNEL(bicubic_values);

/* A partial derivative, of order 0 to 2 in each variable, on a grid whose coordinates do not
 * decrease. */
typedef void bicubic_mesh_kernel(const bicubic *s, const grid *g, size_t x_order, size_t y_order,
                                 double *values);
DECLARE_KERNEL(bicubic_mesh);

/* The value at one point. It needs at least eight knots each way, and checks them and the point
 * itself. It returns false, having done nothing, if a check fails, the knots need scaling, or the
 * point is on an upper edge. The caller then uses bicubic_values. */
typedef bool bicubic_value_kernel(const bicubic *s, double x, double y, double *value);
DECLARE_KERNEL(bicubic_value);

#endif
