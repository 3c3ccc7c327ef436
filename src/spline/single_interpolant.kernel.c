/* The method of interpolant.kernel.c for a single line, which needs the scratch of only one
 * lane. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "spline/interpolant.kernel.c" // NOLINT(bugprone-suspicious-include)

void KERNEL(interpolate_spline)(size_t points, const double *x, const double *y, size_t stride,
                                int y_exponent, double *c, double *scratch) {
    interpolate_lines(&(spline_lines){points, stride, {0}, x, y, c, y_exponent}, scratch, false);
}
