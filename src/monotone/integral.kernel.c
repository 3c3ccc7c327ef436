/* The integral of a Hermite curve p. On each piece, or the part [a, b] of it that lies between the
 * limits, Simpson's rule is exact for a cubic:
 *
 *     (b - a) (p(a) + 4 p((a + b)/2) + p(b))/6.
 *
 * The parts are added by compensated summation. Beyond the points the end cubics continue. */
#include "base/sum.h"
#include "monotone/piece.h"

static inline double value_at(const monotone_curve *curve, size_t piece, double factor, double at) {
    const monotone_piece p = piece_near(curve, piece, at, factor);
    return vec_first(piece_value(&p, local_coordinate(&p, vec_set(at))));
}

/* The integral over part of one piece, times `factor`. The midpoint is found in the local
 * coordinate s, since on a very short part it may not be a double as an x. */
static double over_part(const monotone_curve *curve, size_t piece, double factor, double from,
                        double to) {
    const monotone_piece p = piece_near(curve, piece, 0.5 * from + 0.5 * to, factor);
    const vec middle =
        0.5 * (local_coordinate(&p, vec_set(from)) + local_coordinate(&p, vec_set(to)));
    const double mean = value_at(curve, piece, factor, from) / 6 +
                        value_at(curve, piece, factor, to) / 6 +
                        vec_first(piece_value(&p, middle)) / 1.5;
    return (to * factor - from * factor) * mean;
}

double KERNEL(monotone_integral)(const monotone_curve *curve, double from, double to) {
    if (!is_finite(from) || !is_finite(to))
        return QUIET_NAN;
    const double *const x = curve->x, low = fmin(from, to), high = fmax(from, to);
    const double factor = headroom(fmin(low, x[0]), fmax(high, x[curve->points - 1]));
    const size_t first = piece_at(x, 0, curve->points - 1, low, false),
                 last = piece_at(x, first, curve->points - 1 - first, high, true);
    compensated_sum sum = {0, 0};
    for (size_t i = first; i <= last; i++)
        add_to_sum(&sum, over_part(curve, i, factor, i == first ? low : x[i],
                                   i == last ? high : x[i + 1]));
    return (from <= to ? total_of(sum) : -total_of(sum)) / factor;
}
