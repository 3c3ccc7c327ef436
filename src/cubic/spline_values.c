/* The value, derivatives and integral of a spline.
 *
 * De Boor's algorithm takes three rounds of means of the four coefficients in use. Each round
 * rounds five times, so the error is at most about 15u times the largest of them, or times the
 * value if they share a sign. A derivative is a spline of lower degree, whose coefficients are
 * divided differences. */
#define ONE_LANE
#include "cubic/spline.h"

#include "base/double_double.h"
#include "cubic/b_splines.h"

/* At an end, the side is the one that has a piece. */
static inline size_t piece_of(b_spline s, double x, bool from_left) {
    if (from_left ? x > s.t[3] : x >= s.t[s.knots - 4])
        return piece_at(s.t, 3, s.knots - 7, x, true);
    return piece_at(s.t, 3, s.knots - 7, x, false);
}

static inline double mean(const neighbourhood *near, size_t low, size_t high, double a, double b) {
    const shares share = shares_between(near, low, high);
    return share.low * a + share.high * b;
}

static inline double linear(const neighbourhood *near, double a, double b) {
    return mean(near, 2, 3, a, b);
}

static inline double quadratic(const neighbourhood *near, double a, double b, double c) {
    return linear(near, mean(near, 1, 3, a, b), mean(near, 2, 4, b, c));
}

static inline double cubic(const neighbourhood *near, const double c[4]) {
    return quadratic(near, mean(near, 0, 3, c[0], c[1]), mean(near, 1, 4, c[1], c[2]),
                     mean(near, 2, 5, c[2], c[3]));
}

void chebport_spline_value(size_t knots, const double *t, const double *c, double x,
                           double *value) {
    const size_t piece = piece_of((b_spline){knots, t, c}, x, false);
    const neighbourhood near = neighbourhood_of(t, piece, x);
    *value = cubic(&near, c + piece - 3);
}

void chebport_spline_derivatives(b_spline s, double x, bool from_left, double derivatives[4]) {
    const size_t piece = piece_of(s, x, from_left);
    const neighbourhood near = neighbourhood_of(s.t, piece, x);
    const double *const c = s.c + piece - 3, *const t = near.t;
    double first[3], second[2];
    for (size_t i = 0; i < 3; i++)
        first[i] = (c[i + 1] - c[i]) / (t[i + 3] - t[i]) * (3 * near.factor);
    for (size_t i = 0; i < 2; i++)
        second[i] = (first[i + 1] - first[i]) / (t[i + 3] - t[i + 1]) * (2 * near.factor);
    derivatives[0] = cubic(&near, c);
    derivatives[1] = quadratic(&near, first[0], first[1], first[2]);
    derivatives[2] = linear(&near, second[0], second[1]);
    derivatives[3] = (second[1] - second[0]) / (t[3] - t[2]) * near.factor;
}

/* The integral of a B-spline is a quarter of the length of its support. */
double chebport_spline_integral(b_spline s) {
    const double factor = headroom(s.t[0], s.t[s.knots - 1]);
    dd sum = {0, 0};
    for (size_t i = 0; i + 4 < s.knots; i++)
        sum = dd_accumulate(sum, (factor * s.t[i + 4] - factor * s.t[i]) * (0.25 * s.c[i]));
    return (sum.hi + sum.lo) / factor;
}
