/* What spline/squares.h needs in order to sum the squared residuals of a surface. */
#ifndef CHEBPORT_BICUBIC_SQUARES_H
#define CHEBPORT_BICUBIC_SQUARES_H

#include "bicubic/bicubic.h"
#include "spline/squares.h"

/* The most lines of a grid that are evaluated at once. So many stay in the cache. */
enum { MOST_GRID_LINES = 32 };

/* The evaluators of a grid, whose line i lies at x[i], and of scattered points. */
INTERNAL line_evaluator chebport_evaluate_on_grid, chebport_evaluate_at_points;

/* Sets each residual f - s(x, y) on a grid of at most MOST_GRID_LINES increasing x, and increasing
 * y, working in double-double. */
typedef void precise_grid_residuals_kernel(const bicubic *s, const grid *g, const double *f,
                                           double *residuals);
DECLARE_KERNEL(precise_grid_residuals);

#endif
