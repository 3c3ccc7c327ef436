/* The value and derivatives of a spline.
 *
 * De Boor's algorithm takes three rounds of means of the four coefficients in use. Each round
 * rounds five times, so the error is at most about 15u times the largest of them, or times the
 * value if they share a sign. A derivative is a spline of lower degree, whose coefficients are
 * divided differences. */
#include "spline/spline.h"

#include "base/pieces.h"
#include "base/vector.h"

/* Mean i has the weights 2i and 2i + 1. */
enum { WEIGHTS = 12, PADDED_WEIGHTS = 16 };

/* Each term of a mean belongs to one of the six knots around the piece. Its weight falls from 1
 * there to 0 at the other term's knot. */
static inline void find_weights(const double t[6], double x, double factor, double *weight) {
    static const size_t own[PADDED_WEIGHTS] = {0, 3, 1, 4, 2, 5, 1, 3, 2, 4, 2, 3, 2, 3, 2, 3},
                        other[PADDED_WEIGHTS] = {3, 0, 4, 1, 5, 2, 3, 1, 4, 2, 3, 2, 3, 2, 3, 2};
    for (size_t i = 0; i < WEIGHTS; i += LANES) {
        const vec far = vec_gather(t, other + i) * factor;
        vec_store(weight + i, (far - x * factor) / (far - vec_gather(t, own + i) * factor));
    }
}

static inline double mean(const double *weight, size_t i, double a, double b) {
    return weight[2 * i] * a + weight[2 * i + 1] * b;
}

static inline double linear(const double *weight, double a, double b) {
    return mean(weight, 5, a, b);
}

static inline double quadratic(const double *weight, double a, double b, double c) {
    return linear(weight, mean(weight, 3, a, b), mean(weight, 4, b, c));
}

static inline double cubic(const double *weight, const double c[4]) {
    return quadratic(weight, mean(weight, 0, c[0], c[1]), mean(weight, 1, c[1], c[2]),
                     mean(weight, 2, c[2], c[3]));
}

void KERNEL(spline_value)(size_t knots, const double *t, const double *c, double x, double *value) {
    const size_t piece = piece_of(t, knots, x, false);
    double weight[PADDED_WEIGHTS];
    find_weights(t + piece - 2, x, headroom(t[piece - 2], t[piece + 3]), weight);
    *value = cubic(weight, c + piece - 3);
}

void KERNEL(spline_derivatives)(b_spline s, double x, bool from_left, double derivatives[4]) {
    const size_t piece = piece_of(s.t, s.knots, x, from_left);
    const double *const c = s.c + piece - 3, *const t = s.t + piece - 2, f = headroom(t[0], t[5]);
    double weight[PADDED_WEIGHTS], first[3], second[2];
    find_weights(t, x, f, weight);
    for (size_t i = 0; i < 3; i++)
        first[i] = (c[i + 1] - c[i]) / (f * t[i + 3] - f * t[i]) * (3 * f);
    for (size_t i = 0; i < 2; i++)
        second[i] = (first[i + 1] - first[i]) / (f * t[i + 3] - f * t[i + 1]) * (2 * f);
    derivatives[0] = cubic(weight, c);
    derivatives[1] = quadratic(weight, first[0], first[1], first[2]);
    derivatives[2] = linear(weight, second[0], second[1]);
    derivatives[3] = (second[1] - second[0]) / (f * t[3] - f * t[2]) * f;
}
