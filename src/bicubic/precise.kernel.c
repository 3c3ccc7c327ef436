/* The residuals of a bicubic spline on a grid, in double-double.
 *
 * s(x, y) is the sum over i of M_i(x) r_i(y), where r_i(y) is the sum over j of c_ij N_j(y). The
 * B-splines M are found once for each x, and the N and the r_i once for each y. That leaves four
 * products for each point. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "spline/precise.h"
#include "bicubic/squares.h"

/* The exponent of the largest coefficient in use on the grid, given its first and last rows. */
static int exponent_in_use(const bicubic *s, grid_axis y, size_t first_row, size_t last_row) {
    const size_t first = piece_of(s->in_y.t, s->in_y.count, y.at[0], false) - 3,
                 last = piece_of(s->in_y.t, s->in_y.count, y.at[y.count - 1], false);
    double largest = 0;
    for (size_t i = first_row; i <= last_row; i++)
        largest = larger_magnitude(
            largest, largest_modulus(s->c + i * terms_in(s->in_y) + first, last - first + 1));
    return exponent_of(largest);
}

void KERNEL(precise_grid_residuals)(const bicubic *s, const grid *g, const double *f,
                                    double *residuals) {
    const size_t mx = g->x.count, my = g->y.count, columns = terms_in(s->in_y);
    size_t first_row[MOST_GRID_LINES] = {0};
    dd in_x[MOST_GRID_LINES][4];
    for (size_t i = 0; i < mx; i++)
        first_row[i] = KERNEL(precise_b_splines)(s->in_x.t, s->in_x.count, g->x.at[i], in_x[i]);
    const int exponent = exponent_in_use(s, g->y, first_row[0], first_row[mx - 1] + 3);
    for (size_t j = 0; j < my; j++) {
        dd in_y[4], r[4] = {{0, 0}}; /* r_i is at i modulo 4 */
        const double *const c =
            s->c + KERNEL(precise_b_splines)(s->in_y.t, s->in_y.count, g->y.at[j], in_y);
        for (size_t i = 0, next_row = 0; i < mx; i++) {
            dd value = {0, 0};
            for (size_t k = 0, row = first_row[i]; k < 4; k++, row++) {
                if (row >= next_row)
                    r[row % 4] = combination(in_y, c + row * columns, power_of_two(-exponent));
                value = dd_add_product(in_x[i][k], r[row % 4], value);
            }
            next_row = first_row[i] + 4;
            residuals[i * my + j] = less_scaled(f[i * my + j], value, exponent);
        }
    }
}
