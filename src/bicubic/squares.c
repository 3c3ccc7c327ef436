/* Evaluates a fitted surface at its data, for the sum of squares. */
#include "bicubic/squares.h"

void chebport_evaluate_on_grid(const fitted_spline *fit, size_t first, size_t count, bool precisely,
                               double *out) {
    const bicubic s = {fit->in_x, fit->in_y, fit->c};
    const grid lines = {{count, fit->x + first}, {fit->length, fit->y}};
    if (precisely)
        BEST_KERNEL(precise_grid_residuals)(&s, &lines, fit->f + first * fit->length, out);
    else
        BEST_KERNEL(bicubic_mesh)(&s, &lines, 0, 0, out);
}

void chebport_evaluate_at_points(const fitted_spline *fit, size_t first, size_t count,
                                 bool precisely, double *out) {
    const bicubic s = {fit->in_x, fit->in_y, fit->c};
    if (!precisely)
        BEST_KERNEL(bicubic_values)(&s, count, fit->x + first, fit->y + first, out);
    for (size_t i = first; precisely && i < first + count; i++) {
        const grid point = {{1, fit->x + i}, {1, fit->y + i}};
        BEST_KERNEL(precise_grid_residuals)(&s, &point, fit->f + i, out + i - first);
    }
}
