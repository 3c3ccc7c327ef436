/* The element of Clough and Tocher, "Finite element stiffness matrices for analysis of plates in
 * bending" (1965). A triangle is split at its centroid Z into three parts, with a cubic on each.
 * Along an outer edge, the value is the cubic that the values and gradients at its ends define, and
 * the slope normal to it is linear. Both depend on that edge alone, so the surface has continuous
 * first derivatives.
 *
 * With corners V_i, values f_i and gradients g_i, take an edge e = V_j - V_i with midpoint M, and
 * put d = f_j - f_i and G = (g_i + g_j) / 2. The Bezier ordinates, from the edge inward, are
 *
 *     f_i    p_ij = f_i + g_i.e / 3
 *     q_i = f_i + g_i.(Z - V_i) / 3
 *     c_ij = (p_ij + p_ji) / 2 + (Z - M).(G / 3 + e (d - G.e) / |e|^2)
 *     r_i = (q_i + c_ij + c_ik) / 3
 *     z = (r_1 + r_2 + r_3) / 3.
 *
 * Outside the hull, the surface is the tangent plane at the nearest point of the hull. */
#include "triangles/cubic.h"

#include "triangles/barycentric.h"
#include "triangles/nearest.h"

typedef struct {
    point at, gradient;
    double f;
} corner;

static corner corner_of(const mesh *t, const double *f, const double *gradients, size_t i) {
    return (corner){point_of(t, i), {gradients[2 * i], gradients[2 * i + 1]}, f[i]};
}

/* The ordinates that belong to the edge from a to b, in a triangle whose third corner is c. They
 * are measured from a level near them, so that a high level costs no accuracy. */
typedef struct {
    double f_a, p_ab, p_ba, q_a, c_ab;
} edge_ordinates;

static edge_ordinates ordinates_of(const corner *a, const corner *b, const corner *c,
                                   double level) {
    const point e = minus(b->at, a->at), mean = times(0.5, plus(a->gradient, b->gradient));
    const point to_centroid = divided(plus(e, minus(c->at, a->at)), 3);
    const point inward = minus(to_centroid, times(0.5, e));
    const double length = length_of(e);
    const point unit = divided(e, length);
    const double rise =
        dot(inward, mean) / 3 + dot(inward, unit) * ((b->f - a->f) / length - dot(mean, unit));
    const double f_a = a->f - level, p_ab = f_a + dot(a->gradient, e) / 3;
    const double f_b = b->f - level, p_ba = f_b - dot(b->gradient, e) / 3;
    return (edge_ordinates){f_a, p_ab, p_ba, f_a + dot(a->gradient, to_centroid) / 3,
                            (p_ab + p_ba) / 2 + rise};
}

/* The value at barycentric coordinates l, of which the last is the least. The point then lies in
 * the part with corners V_0, V_1 and Z, where its coordinates are u, v and w. */
static double element_value(const corner at[3], const double l[3], double level) {
    edge_ordinates side[3];
    double r[3];
    for (size_t i = 0; i < 3; i++)
        side[i] = ordinates_of(&at[i], &at[(i + 1) % 3], &at[(i + 2) % 3], level);
    for (size_t i = 0; i < 3; i++)
        r[i] = (side[i].q_a + side[i].c_ab + side[(i + 2) % 3].c_ab) / 3;
    const double z = (r[0] + r[1] + r[2]) / 3;
    const double u = l[0] - l[2], v = l[1] - l[2], w = 3 * l[2];

    /* The cubic in Bernstein form, by powers of w. */
    const double outer = u * u * u * side[0].f_a + v * v * v * side[1].f_a +
                         3 * u * v * (u * side[0].p_ab + v * side[0].p_ba);
    const double second = u * u * side[0].q_a + 2 * u * v * side[0].c_ab + v * v * side[1].q_a;
    return level + (outer + w * (3 * second + w * (3 * (u * r[0] + v * r[1]) + w * z)));
}

/* At a data point, the value is its f even if the gradients are NaN. */
static double value_inside(const mesh *t, const double *f, const double *gradients,
                           const barycentric *b, point p) {
    size_t least = 0, most = 0;
    for (size_t i = 1; i < 3; i++) {
        least = b->weight[i] < b->weight[least] ? i : least;
        most = b->weight[i] > b->weight[most] ? i : most;
    }
    if (coincide(p, point_of(t, b->corner[most])))
        return f[b->corner[most]];
    corner at[3];
    double l[3];
    for (size_t i = 0; i < 3; i++) {
        at[i] = corner_of(t, f, gradients, b->corner[(least + 1 + i) % 3]);
        l[i] = b->weight[(least + 1 + i) % 3];
    }
    return element_value(at, l, f[b->corner[most]]);
}

/* The tangent plane at the fraction s of the way from a to b, evaluated at p. Between the ends, p
 * lies along the normal, so the blend of the two gradients has the right slope towards it. */
static double value_outside(corner a, corner b, double s, point p) {
    const point e = minus(b.at, a.at), away = minus(minus(p, a.at), times(s, e));
    const double d = b.f - a.f;
    const double bend = (1 - s) * (dot(a.gradient, e) - d) - s * (dot(b.gradient, e) - d);
    const point gradient = plus(times(1 - s, a.gradient), times(s, b.gradient));
    return a.f + (s * (d + (1 - s) * bend) + dot(gradient, away));
}

whereabouts chebport_clough_tocher_value(const mesh *t, const double *f, const double *gradients,
                                         point p, double *value) {
    if (!is_finite_point(p)) {
        *value = QUIET_NAN;
        return OUTSIDE;
    }
    location found = chebport_locate(t, p);
    double result, s;
    if (found.is == INSIDE) {
        const barycentric b = chebport_barycentric(t, &found, p);
        result = value_inside(t, f, gradients, &b, p);
    } else if (found.is == OUTSIDE && chebport_nearest_on_hull(t, p, &found.edge, &s)) {
        result = value_outside(corner_of(t, f, gradients, found.edge.from),
                               corner_of(t, f, gradients, found.edge.to), s, p);
    } else {
        return DAMAGED;
    }
    *value = NAN_UNLESS_FINITE(result);
    return found.is;
}
