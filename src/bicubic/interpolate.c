/* Sets the knots of a bicubic interpolant, and has grid.kernel.c find its coefficients. */
#include "bicubic/bicubic.h"

void chebport_interpolate_surface(const grid *g, const double *f, double *x_knots, double *y_knots,
                                  double *c, double *scratch, size_t room) {
    chebport_set_interpolation_knots(g->x.count, g->x.at, x_knots);
    chebport_set_interpolation_knots(g->y.count, g->y.at, y_knots);
    BEST_KERNEL(interpolate_grid)(g, f, c, scratch, room);
}
