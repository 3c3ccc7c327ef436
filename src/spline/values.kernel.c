/* The values or a derivative of a spline at many places. For each block of places it finds the
 * pieces (base/locate.h), and then runs de Boor's algorithm (b_splines.h) on one place in each
 * lane. */
#include "spline/locate.h"

static inline void evaluate_block(b_spline s, const locator *l, size_t derivative, double factor,
                                  double *y) {
    const size_t count = l->count;
    for (size_t i = 0; i < count; i += LANES) {
        const neighbourhood near = in_pieces(s.t, l->piece + i, vec_load(l->place + i), factor);
        vec c[4];
        gather_coefficients(s.c, l->piece + i, c);
        vec_store_up_to(y + i, count - i, spline_derivative(&near, derivative, factor, c));
    }
}

bool KERNEL(spline_values)(b_spline s, size_t derivative, size_t count, const double *x,
                           double *y) {
    const interval range = spline_range(s);
    const double factor = knot_headroom(s.t, s.knots);
    bool all_inside = true;
    locator l;
    start_spline_locator(&l, (knot_set){s.knots, s.t});
    for (size_t first = 0; first < count; first += BLOCK) {
        take_places(&l, x + first, count - first);
        /* Bit i marks a place outside the range. It is evaluated at the lower end instead, which
         * raises no exception, and its result is then replaced by NaN. */
        uint64_t outside = 0;
        if (!all_within(l.place, l.padded, range.min, range.max)) {
            for (size_t i = 0; i < l.padded; i++) {
                outside |= (uint64_t)!interval_contains(range, l.place[i]) << i;
                l.place[i] = outside >> i ? range.min : l.place[i];
            }
        }
        KERNEL(locate_places)(&l);
        /* Constant arguments give the usual case a loop of its own, without tests. */
        if (derivative == 0 && factor == 1)
            evaluate_block(s, &l, 0, 1, y + first);
        else
            evaluate_block(s, &l, derivative, factor, y + first);
        for (size_t i = 0; outside != 0 && i < l.count; i++)
            y[first + i] = outside >> i & 1 ? QUIET_NAN : y[first + i];
        all_inside &= outside == 0;
    }
    return all_inside;
}
