/* The slopes of Fritsch and Butland. Inside, a slope is a weighted harmonic mean of the two chords
 * beside it, or 0 unless they have one sign. At an end it is that of the parabola through three
 * points, cut back so that it keeps the shape. */
#include "monotone/monotone.h"

#include "base/pieces.h"
#include "base/vector.h"

/* With p = 2 h1 + h0 and q = h1 + 2 h0, (p + q)/d = p/s0 + q/s1. It is solved in terms of the ratio
 * of the gentler chord to the steeper, since their product could overflow or underflow. */
static inline vec inner_slope(vec h0, vec h1, vec s0, vec s1) {
    const vec_mask first_is_gentler = vec_less(vec_abs(s0), vec_abs(s1));
    const vec gentle = vec_abs(vec_select(first_is_gentler, s0, s1)),
              steep = vec_abs(vec_select(first_is_gentler, s1, s0));
    const vec both = h0 + h1, zero = vec_set(0);
    const vec of_gentle = both + vec_select(first_is_gentler, h1, h0),
              of_steep = both + vec_select(first_is_gentler, h0, h1);
    const vec ratio = gentle / vec_select(vec_within(steep, zero, zero), vec_set(1), steep);
    const vec common_sign = 0.5 * (vec_sign(s0) + vec_sign(s1));
    /* Adding 0 turns -0 into 0. */
    return vec_mul_add(common_sign * gentle, 3.0 * both / vec_mul_add(of_steep, ratio, of_gentle),
                       zero);
}

/* From the points at the end, next to it, and next to that. */
static double end_slope(const double *x, const double *f, double factor, size_t end, size_t next,
                        size_t third) {
    const double h0 = factor * x[next] - factor * x[end], h1 = factor * x[third] - factor * x[next];
    const double s0 = NAN_UNLESS_FINITE(f[next] - f[end]) / h0 * factor;
    if (third == next)
        return s0;
    const double s1 = NAN_UNLESS_FINITE(f[third] - f[next]) / h1 * factor, share = h0 / (h0 + h1);
    const double slope = s0 + (share * s0 - share * s1);
    if (is_nan(slope))
        return slope;
    if (s0 == 0 || (slope > 0) != (s0 > 0))
        return 0;
    return fabs(slope) > 3 * fabs(s0) ? 3 * s0 : slope; /* only if s1 has the other sign */
}

void KERNEL(monotone_slopes)(size_t points, const double *x, const double *f, double *d) {
    const size_t last = points - 1;
    const double factor = headroom(x[0], x[last]);
    for (size_t i = 1; i < last; i += LANES) {
        const size_t count = last - i;
        const vec here = vec_load_repeating(x + i, count) * factor,
                  value = vec_load_repeating(f + i, count);
        const vec h0 = here - vec_load_repeating(x + i - 1, count) * factor,
                  h1 = vec_load_repeating(x + i + 1, count) * factor - here;
        const vec rise0 = value - vec_load_repeating(f + i - 1, count),
                  rise1 = vec_load_repeating(f + i + 1, count) - value;
        vec_store_up_to(d + i, count,
                        factor * inner_slope(h0, h1, NAN_UNLESS_FINITE(rise0) / h0,
                                             NAN_UNLESS_FINITE(rise1) / h1));
    }
    d[0] = end_slope(x, f, factor, 0, 1, points > 2 ? 2 : 1);
    d[last] = end_slope(x, f, factor, last, last - 1, points > 2 ? last - 2 : 0);
}
