#include "shepard_oracle.h"

#include "problems.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_AXES = 5, MOST_TERMS = MOST_AXES * (MOST_AXES + 3) / 2 };

static chebport_int terms_of(const plain_shepard *s) { return s->d * (s->d + 3) / 2; }

static double squared_distance(const plain_shepard *s, chebport_int k, const double *point) {
    double sum = 0;
    for (chebport_int a = 0; a < s->d; a++)
        sum += (point[a] - s->x[k * s->d + a]) * (point[a] - s->x[k * s->d + a]);
    return sum;
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* R(n)^2, from the squared distances to all m nodes in order. The first is the node's own. */
static double squared_radius(const double *sorted, chebport_int m, chebport_int n) {
    for (chebport_int j = n + 1; j < m; j++)
        if (sorted[j] > (1 + 1e-5) * sorted[n])
            return sorted[j];
    return 1.1 * sorted[m - 1];
}

/* t_a, and then t_a t_b for b >= a. */
static void monomials(chebport_int d, const double *t, double *terms) {
    memcpy(terms, t, (size_t)d * sizeof *t);
    terms += d;
    for (chebport_int a = 0; a < d; a++)
        for (chebport_int b = a; b < d; b++)
            *terms++ = t[a] * t[b];
}

typedef struct {
    double squared_radius, unit[MOST_AXES], r[MOST_TERMS][MOST_TERMS + 1];
    bool has_every_node;
    chebport_int determined;
    double curvatures;
} plain_fit;

static void rotate_in(plain_fit *fit, chebport_int p, double *row) {
    for (chebport_int i = 0; i < p; i++) {
        if (row[i] == 0)
            continue;
        const double length = sqrt(fit->r[i][i] * fit->r[i][i] + row[i] * row[i]);
        const double c = fit->r[i][i] / length, s = row[i] / length;
        for (chebport_int j = i; j <= p; j++) {
            const double above = fit->r[i][j];
            fit->r[i][j] = c * above + s * row[j];
            row[j] = c * row[j] - s * above;
        }
    }
}

static plain_fit fit_within(const plain_shepard *s, const double *range, chebport_int k,
                            double squared, bool is_first) {
    const chebport_int d = s->d, p = terms_of(s);
    plain_fit fit = {.squared_radius = squared, .has_every_node = true, .curvatures = INFINITY};
    for (chebport_int a = 0; a < d; a++)
        fit.unit[a] = fmin(sqrt(squared), range[a]);
    for (chebport_int j = 0; j < s->m; j++) {
        const double r2 = squared_distance(s, k, s->x + j * d);
        fit.has_every_node &= r2 < squared;
        if (j == k || r2 >= squared)
            continue;
        double t[MOST_AXES], row[MOST_TERMS + 1] = {0};
        for (chebport_int a = 0; a < d; a++)
            t[a] = (s->x[j * d + a] - s->x[k * d + a]) / fit.unit[a];
        monomials(d, t, row);
        row[p] = s->f[j] - s->f[k];
        for (chebport_int i = 0; i <= p; i++)
            row[i] *= sqrt(squared / r2) - 1;
        rotate_in(&fit, p, row);
    }
    double slopes = INFINITY;
    for (chebport_int i = 0; i < p; i++) {
        double *const least = i < d ? &slopes : &fit.curvatures;
        *least = fmin(*least, fit.r[i][i]);
    }
    if (slopes >= (fit.has_every_node ? 0.01 : 0.2))
        fit.determined = fit.curvatures >= (fit.has_every_node || is_first ? 0.01 : 0.2) ? p : d;
    return fit;
}

static plain_fit choose_fit(const plain_shepard *s, const double *range, chebport_int k,
                            const double *sorted, chebport_int nq) {
    const double margins[MOST_AXES + 1] = {0, 0, 0.07, 0.035};
    plain_fit best, last;
    double growth = INFINITY;
    for (int i = 0; i <= 4; i++, nq = smaller(2 * nq, s->m - 1)) {
        const double squared = squared_radius(sorted, s->m, nq);
        growth = i > 0 ? squared / last.squared_radius : growth;
        last = fit_within(s, range, k, squared, i == 0);
        const bool is_sound =
            last.curvatures >= margins[s->d] && s->reach[k] <= 1000 * sqrt(squared);
        if (last.determined == terms_of(s) && (is_sound || last.has_every_node))
            return last;
        if (i == 0 || last.determined > best.determined)
            best = last;
    }
    if (best.determined > 0 || last.has_every_node || growth >= 1 + 1.0 / (double)s->d)
        return best;
    last = fit_within(s, range, k, 9 * last.squared_radius, false);
    return last.determined > 0 ? last : best;
}

static chebport_int nearest_node(const plain_shepard *s, const double *point) {
    chebport_int nearest = 0;
    for (chebport_int k = 0; k < s->m; k++)
        nearest = squared_distance(s, k, point) < squared_distance(s, nearest, point) ? k : nearest;
    return nearest;
}

/* Adds the secant from node k to the first node that a probe along axis a comes near, if any. */
static void add_secant(const plain_shepard *s, plain_fit *fit, chebport_int k, chebport_int a,
                       double side) {
    const double *const centre = s->x + k * s->d;
    double probe[MOST_AXES] = {0}, row[MOST_TERMS + 1] = {0}, largest = 0;
    memcpy(probe, centre, (size_t)s->d * sizeof *probe);
    for (int doublings = 0; doublings < 40; doublings++) {
        const double step = ldexp(side * fit->unit[a], doublings);
        probe[a] = centre[a] + step;
        const chebport_int j = nearest_node(s, probe);
        if (5 * squared_distance(s, j, probe) >= step * step)
            continue;
        for (chebport_int b = 0; b < s->d; b++) {
            row[b] = (s->x[j * s->d + b] - centre[b]) / fit->unit[b];
            largest = fmax(largest, fabs(row[b]));
        }
        row[terms_of(s)] = s->f[j] - s->f[k];
        for (chebport_int i = 0; i <= terms_of(s); i++)
            row[i] *= 0.2 / largest;
        rotate_in(fit, terms_of(s), row);
        return;
    }
}

/* Damps and solves for node k, with coefficients in the caller's units. */
static void solve(const plain_shepard *s, plain_fit *fit, chebport_int k, double *c) {
    const chebport_int p = terms_of(s);
    for (chebport_int a = 0; a < s->d && fit->determined == 0; a++) {
        add_secant(s, fit, k, a, -1);
        add_secant(s, fit, k, a, 1);
    }
    for (chebport_int i = fit->determined; i < p; i++) {
        double row[MOST_TERMS + 1] = {0};
        row[i] = i < s->d && fit->r[i][i] >= 0.05 ? 0 : 0.2;
        rotate_in(fit, p, row);
    }
    for (chebport_int i = p - 1; i >= 0; i--) {
        c[i] = fit->r[i][p];
        for (chebport_int j = i + 1; j < p; j++)
            c[i] -= fit->r[i][j] * c[j];
        c[i] /= fit->r[i][i];
    }
    double units[MOST_TERMS] = {0};
    monomials(s->d, fit->unit, units);
    for (chebport_int i = 0; i < p; i++)
        c[i] /= units[i];
}

plain_shepard build_plain_shepard(chebport_int d, chebport_int m, const double *x, const double *f,
                                  chebport_int nw, chebport_int nq) {
    plain_shepard s = {d, m, x, f, temporary(m, sizeof(double)), NULL};
    s.coefficients = temporary(m * terms_of(&s), sizeof(double));
    double range[MOST_AXES] = {0}, *const sorted = temporary(m, sizeof(double));
    for (chebport_int a = 0; a < d; a++) {
        for (chebport_int j = 0; j < m; j++)
            sorted[j] = x[j * d + a];
        qsort(sorted, (size_t)m, sizeof *sorted, compare);
        range[a] = sorted[m - 1] - sorted[0];
    }
    for (chebport_int k = 0; k < m; k++) {
        for (chebport_int j = 0; j < m; j++)
            sorted[j] = squared_distance(&s, k, x + j * d);
        qsort(sorted, (size_t)m, sizeof *sorted, compare);
        s.reach[k] = sqrt(squared_radius(sorted, m, nw));
        plain_fit fit = choose_fit(&s, range, k, sorted, nq);
        solve(&s, &fit, k, s.coefficients + k * terms_of(&s));
    }
    return s;
}

/* q_k and its gradient. */
static void quadratic(const plain_shepard *s, chebport_int k, const double *point, double *result) {
    const double *const node = s->x + k * s->d, *c = s->coefficients + k * terms_of(s);
    result[0] = s->f[k];
    for (chebport_int a = 0; a < s->d; a++, c++) {
        result[0] += *c * (point[a] - node[a]);
        result[1 + a] = *c;
    }
    for (chebport_int a = 0; a < s->d; a++) {
        for (chebport_int b = a; b < s->d; b++, c++) {
            result[0] += *c * (point[a] - node[a]) * (point[b] - node[b]);
            result[1 + a] += *c * (point[b] - node[b]);
            result[1 + b] += *c * (point[a] - node[a]);
        }
    }
}

bool plain_shepard_value(const plain_shepard *s, const double *point, double *result) {
    double above[1 + MOST_AXES] = {0}, below[1 + MOST_AXES] = {0}, q[1 + MOST_AXES] = {0};
    for (chebport_int k = 0; k < s->m; k++) {
        const double r = sqrt(squared_distance(s, k, point)), root = 1 / r - 1 / s->reach[k];
        if (root <= 0)
            continue;
        quadratic(s, k, point, q);
        above[0] += root * root * q[0];
        below[0] += root * root;
        for (chebport_int a = 0; a < s->d; a++) {
            const double slope = -2 * root * (point[a] - s->x[k * s->d + a]) / (r * r * r);
            above[1 + a] += slope * q[0] + root * root * q[1 + a];
            below[1 + a] += slope;
        }
    }
    if (below[0] == 0) {
        quadratic(s, nearest_node(s, point), point, result);
        return false;
    }
    result[0] = above[0] / below[0];
    for (chebport_int a = 1; a <= s->d; a++)
        result[a] = (above[a] - result[0] * below[a]) / below[0];
    return true;
}
