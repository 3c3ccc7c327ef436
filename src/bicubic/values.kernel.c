/* The values of a bicubic spline at scattered points, one in each lane. In the pieces p of x and q
 * of y, only four B-splines each way are not 0, so
 *
 *     s(x, y) = sum over i = p-3..p of M(i)(x) (sum over j = q-3..q of c(i, j) N(j)(y)).
 */
#include "bicubic/bicubic.h"

#include "spline/locate.h"

/* The four B-splines at each of a vector of places, from place i of the block on. */
static inline void b_splines_in_block(const locator *l, size_t i, double factor, vec b[4]) {
    const neighbourhood near = in_pieces(l->x, l->piece + i, vec_load(l->place + i), factor);
    b_splines_at(&near, 3, b);
}

void KERNEL(bicubic_values)(const bicubic *s, size_t count, const double *x, const double *y,
                            double *values) {
    const size_t columns = terms_in(s->in_y);
    const double x_factor = knot_headroom(s->in_x.t, s->in_x.count),
                 y_factor = knot_headroom(s->in_y.t, s->in_y.count);
    locator in_x, in_y;
    start_spline_locator(&in_x, s->in_x);
    start_spline_locator(&in_y, s->in_y);
    for (size_t first = 0; first < count; first += BLOCK) {
        take_places(&in_x, x + first, count - first);
        take_places(&in_y, y + first, count - first);
        KERNEL(locate_places)(&in_x);
        KERNEL(locate_places)(&in_y);
        for (size_t i = 0; i < in_x.count; i += LANES) {
            size_t corner[LANES];
            vec b[4], c[4], rows[4];
            for (size_t lane = 0; lane < LANES; lane++)
                corner[lane] = (in_x.piece[i + lane] - 3) * columns + in_y.piece[i + lane];
            b_splines_in_block(&in_y, i, y_factor, b);
            UNROLLED
            for (size_t k = 0; k < 4; k++) {
                gather_coefficients(s->c + k * columns, corner, c);
                rows[k] = weighted_sum(b, c, 3);
            }
            b_splines_in_block(&in_x, i, x_factor, b);
            vec_store_up_to(values + first + i, in_x.count - i, weighted_sum(b, rows, 3));
        }
    }
}
