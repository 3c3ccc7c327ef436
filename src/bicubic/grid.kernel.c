/* Interpolates values F on a rectangular grid by a bicubic spline. With A and B the matrices of the
 * B-splines at the grid's x and y, the coefficients satisfy A C B' = F, so the problem separates.
 * It interpolates every line of the grid in y, and then the coefficients so found in x. Each lane
 * takes a line, and all the lines of a direction share one factorisation.
 *
 * See C. de Boor, "A Practical Guide to Splines" (1978), on tensor products. */
#include "bicubic/bicubic.h"

#include "spline/interpolant.h"

/* Interpolates `count` lines that start line_stride apart. If the scratch is too small for a vector
 * of lines, it takes them one at a time. */
static void interpolate_each(spline_lines lines, size_t count, size_t line_stride, double *scratch,
                             size_t room) {
    if (spline_interpolation_scratch(lines.points, LANES) > room) {
        interpolate_spline_kernel *const interpolate_one = KERNEL(interpolate_spline);
        for (size_t at = 0; at < count * line_stride; at += line_stride)
            interpolate_one(lines.points, lines.x, lines.y + at, lines.stride, lines.y_exponent,
                            lines.c + at, scratch);
        return;
    }
    for (size_t first = 0; first < count; first += LANES) {
        for (size_t lane = 0; lane < LANES; lane++) /* spare lanes repeat the last line */
            lines.start[lane] = min_size(first + lane, count - 1) * line_stride;
        KERNEL(interpolate_lines)(&lines, scratch, first > 0);
    }
}

void KERNEL(interpolate_grid)(const grid *g, const double *f, double *c, double *scratch,
                              size_t room) {
    const size_t mx = g->x.count, my = g->y.count;
    const int exponent = exponent_of(largest_finite_modulus(f, mx * my));
    interpolate_each((spline_lines){my, 1, {0}, g->y.at, f, c, exponent}, mx, my, scratch, room);
    interpolate_each((spline_lines){mx, my, {0}, g->x.at, c, c, exponent}, my, 1, scratch, room);
}
