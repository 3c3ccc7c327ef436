/* Sines and cosines of rational multiples of pi, a vector at a time. With q the nearest integer to
 * 2k/n, the angle k pi/n is
 *
 *     q pi/2 + (2k - qn) pi/2n.
 *
 * The integer 2k - qn is exact, and the second term, at most pi/4, is formed in double-double.
 * Taylor series give its sine and cosine, which are then turned through q right angles. So the
 * error is below one ulp, symmetric angles give equal moduli, and multiples of pi/2 give exactly 0
 * and +-1. */
#ifndef CHEBPORT_BASE_TRIG_H
#define CHEBPORT_BASE_TRIG_H

#include "base/double_double.h"

/* The angle pi/n. Its members are n, 2/n and pi/2n. */
typedef struct {
    vec parts, quadrants_per_step;
    dd half_step;
} angle_step;

typedef struct {
    vec cos, sin;
} circle_point;

static inline angle_step pi_over(size_t parts) {
    const dd half_pi = {vec_set(0x1.921fb54442d18p0), vec_set(0x1.1a62633145c07p-54)};
    const vec divisor = vec_set(as_double(parts));
    return (angle_step){divisor, 2.0 / divisor, dd_divide(half_pi, (dd){divisor, vec_set(0)})};
}

/* c[0] + c[1] z + ... + c[7] z^7 by Estrin's scheme, for its short dependency chain. */
static inline vec degree_seven(const double c[8], vec z) {
    const vec z2 = z * z;
    vec pair[4];
    for (size_t i = 0; i < 4; i++)
        pair[i] = vec_mul_add(vec_set(c[2 * i + 1]), z, vec_set(c[2 * i]));
    return vec_mul_add(vec_mul_add(pair[3], z2, pair[2]), z2 * z2,
                       vec_mul_add(pair[1], z2, pair[0]));
}

/* The cosine and sine of |x| <= pi/4. With z = x.hi^2, and C and S the polynomials below,
 *
 *     cos x = 1 - z/2 + z^2 C(z) - x.hi x.lo,    sin x = x.hi + x.hi z S(z) + x.lo.
 *
 * The first terms of the Taylor series that are left out are below 2^-62. */
static inline circle_point small_angle(dd x) {
    static const double sine[] = {
        -1.0 / 6,        1.0 / 120,        -1.0 / 5040,          1.0 / 362880,
        -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000, 1.0 / 355687428096000};
    static const double cosine[] = {
        1.0 / 24,        -1.0 / 720,         1.0 / 40320,          -1.0 / 3628800,
        1.0 / 479001600, -1.0 / 87178291200, 1.0 / 20922789888000, -1.0 / 6402373705728000};
    const vec z = x.hi * x.hi;
    const vec cosine_tail = vec_mul_add(z * z, degree_seven(cosine, z), -(x.hi * x.lo));
    const vec sine_tail = vec_mul_add(x.hi * z, degree_seven(sine, z), x.lo);
    return (circle_point){1.0 - vec_mul_add(vec_set(0.5), z, -cosine_tail), x.hi + sine_tail};
}

/* The point at the angle steps * pi/parts, for 0 <= steps < 2^50 in whole or half numbers. */
static inline circle_point on_circle(vec steps, const angle_step *step) {
    const vec quadrants = vec_round(steps * step->quadrants_per_step);
    const vec half_steps = 2.0 * steps - quadrants * step->parts;
    const circle_point rest =
        small_angle(dd_multiply((dd){half_steps, vec_set(0)}, step->half_step));
    /* For q = -2..2, cos(q pi/2) = 1 - |q| and sin(q pi/2) = q (2 - |q|). */
    const vec q = quadrants - 4.0 * vec_round(0.25 * quadrants);
    const vec c = 1.0 - vec_abs(q), s = q * (2.0 - vec_abs(q));
    return (circle_point){c * rest.cos - s * rest.sin, s * rest.cos + c * rest.sin};
}

#endif
