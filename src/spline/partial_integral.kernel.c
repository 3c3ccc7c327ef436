/* The integral of a spline between two places, as a compensated sum over the pieces between
 * them.
 *
 * The mean of a cubic over [a, b] is the mean of its four Bezier ordinates there. Ordinate j is the
 * blossom of the cubic with j arguments b and the rest a, which de Boor's algorithm gives if j of
 * its levels use b and the others use a. Only abscissae are subtracted, so a narrow range keeps its
 * relative accuracy. See L. Ramshaw, "Blossoms are polar forms" (1989). */
#include "spline/spline.h"

#include "base/sum.h"
#include "spline/b_splines.h"

/* The mean of the spline over [a, b], which lies within one piece. Each lane finds one ordinate. */
static double mean_over_part(b_spline s, size_t piece, double a, double b, double factor) {
    const neighbourhood near = in_one_piece(s.t, piece, vec_set(a), factor);
    double ordinate[MAX_LANES];
    for (size_t j = 0; j < 4; j += LANES) {
        vec c[4];
        for (size_t i = 0; i < 4; i++)
            c[i] = vec_set(s.c[piece - 3 + i]);
        for (size_t level = 0; level < 3; level++) {
            const vec_mask is_at_b = vec_less(vec_set(as_double(level)), vec_count_from(j));
            de_boor_step(near.t, vec_select(is_at_b, vec_set(b * factor), near.x), 3 - level, c);
        }
        vec_store(ordinate + j, 0.25 * c[0]);
    }
    return (ordinate[0] + ordinate[3]) + (ordinate[1] + ordinate[2]);
}

double KERNEL(partial_spline_integral)(b_spline s, double from, double to) {
    const double low = from < to ? from : to, high = from < to ? to : from;
    const double factor = knot_headroom(s.t, s.knots);
    const size_t first = piece_of(s.t, s.knots, low, false),
                 last = piece_of(s.t, s.knots, high, true);
    compensated_sum sum = {0, 0};
    for (size_t i = first; i <= last; i++) {
        const double a = i == first ? low : s.t[i], b = i == last ? high : s.t[i + 1];
        if (a != b)
            add_to_sum(&sum, (factor * b - factor * a) * mean_over_part(s, i, a, b, factor));
    }
    return (from <= to ? total_of(sum) : -total_of(sum)) / factor;
}
