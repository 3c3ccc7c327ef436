/* Chooses slopes d that make a piecewise cubic Hermite curve monotone wherever its data are.
 *
 * At an inner point, let the steps before and after it be h0 and h1, and the slopes of their
 * chords s0 and s1. If those differ in sign or either is 0, d = 0. Otherwise d is Brodlie's
 * harmonic mean
 *
 *     (p + q)/d = p/s0 + q/s1,    p = h0 + 2 h1,    q = 2 h0 + h1.
 *
 * It is at most three times either chord's slope, which is enough to keep both pieces monotone. At
 * an end, d is the slope of the parabola through three points, limited in the same way.
 *
 * See F. N. Fritsch and J. Butland, "A method for constructing local monotone piecewise cubic
 * interpolants" (1984). */
#include "monotone/monotone.h"

#include "base/pieces.h"
#include "base/vector.h"

/* The product s0 s1 could overflow or underflow, so the mean is found from the gentler and the
 * steeper of the two slopes, and their weights, as
 *
 *     |d| = gentle (p + q)/(of_gentle + of_steep gentle/steep).
 */
static inline vec inner_slope(vec h0, vec h1, vec s0, vec s1) {
    const vec_mask first_is_gentler = vec_less(vec_abs(s0), vec_abs(s1));
    const vec gentle = vec_abs(vec_select(first_is_gentler, s0, s1)),
              steep = vec_abs(vec_select(first_is_gentler, s1, s0));
    const vec both = h0 + h1, zero = vec_set(0);
    const vec of_gentle = both + vec_select(first_is_gentler, h1, h0),
              of_steep = both + vec_select(first_is_gentler, h0, h1);
    const vec ratio = gentle / vec_unless(vec_is_zero(steep), steep);
    const vec common_sign = 0.5 * (vec_sign(s0) + vec_sign(s1));
    /* Equal chords give a gain of exactly 1. Adding 0 turns -0 into 0. */
    const vec gain = (of_steep + of_gentle) / vec_mul_add(of_steep, ratio, of_gentle);
    return vec_mul_add(common_sign * gentle, gain, zero);
}

/* The ordinates are multiplied by y_factor, and the abscissae by x_factor. */
typedef struct {
    const double *x, *f;
    double x_factor, y_factor;
} table;

/* The slope at the point `end`, from the two points next to it. The parabola's slope is
 * s0 + (s0 - s1) h0/(h0 + h1), which is then held between 0 and 3 s0. A table of two points has
 * third = next, and gives the chord. */
static inline double end_slope(table t, size_t end, size_t next, size_t third) {
    const double *const x = t.x, *const f = t.f;
    const double h0 = t.x_factor * x[next] - t.x_factor * x[end],
                 h1 = t.x_factor * x[third] - t.x_factor * x[next];
    const double s0 = NAN_UNLESS_FINITE(t.y_factor * f[next] - t.y_factor * f[end]) / h0;
    if (third == next)
        return s0;
    const double s1 =
        NAN_UNLESS_FINITE(t.y_factor * f[third] - t.y_factor * f[next]) / unless_zero(h1);
    const double weight = h0 / (h0 + h1), slope = s0 + (weight * s0 - weight * s1);
    if (is_nan(slope))
        return slope;
    if (s0 == 0 || (slope > 0) != (s0 > 0))
        return 0;
    return fabs(slope) > 3 * fabs(s0) ? 3 * s0 : slope; /* only if s1 has the other sign */
}

/* The slopes at count <= LANES inner points from point i on. */
static inline vec inner_slopes(table t, size_t i, size_t count) {
    const vec here = vec_load_repeating(t.x + i, count) * t.x_factor,
              value = vec_load_repeating(t.f + i, count) * t.y_factor;
    const vec h0 = here - vec_load_repeating(t.x + i - 1, count) * t.x_factor,
              h1 = vec_load_repeating(t.x + i + 1, count) * t.x_factor - here;
    const vec rise0 = value - vec_load_repeating(t.f + i - 1, count) * t.y_factor,
              rise1 = vec_load_repeating(t.f + i + 1, count) * t.y_factor - value;
    return inner_slope(h0, h1, NAN_UNLESS_FINITE(rise0) / h0, NAN_UNLESS_FINITE(rise1) / h1);
}

/* Sets d[0] to d[last]. Returns false if a rise, a chord or a slope may have overflowed. */
static inline bool find_slopes(table t, size_t last, double *d) {
    const double unit = t.x_factor / t.y_factor;
    const size_t count = min_size(LANES, last - 1);
    vec zero_if_finite = vec_set(0);
    for (size_t next = 1; next < last; next += LANES) {
        const size_t i = min_size(next, last - count); /* the last vector overlaps the one before */
        const vec slope = inner_slopes(t, i, count);
        zero_if_finite += 0.0 * slope;
        vec_store_up_to(d + i, count, unit * slope);
    }
    d[0] = unit * end_slope(t, 0, 1, last > 1 ? 2 : 1);
    d[last] = unit * end_slope(t, last, last - 1, last > 1 ? last - 2 : 0);
    return vec_sum(zero_if_finite) == 0 && is_finite(d[0]) && is_finite(d[last]);
}

/* The rare second attempt, with x and f scaled so that their differences cannot overflow. */
static OUT_OF_LINE void find_scaled_slopes(size_t last, const double *x, const double *f,
                                           double *d) {
    const double top = largest_finite_modulus(f, last + 1);
    find_slopes((table){x, f, headroom(x[0], x[last]), headroom(0, top)}, last, d);
}

void KERNEL(monotone_slopes)(size_t points, const double *x, const double *f, double *d) {
    const size_t last = points - 1;
    if (headroom(x[0], x[last]) != 1 || !find_slopes((table){x, f, 1, 1}, last, d))
        find_scaled_slopes(last, x, f, d);
}
