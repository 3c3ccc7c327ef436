#include "curve.h"

#include <math.h>

curve curve_from_series(series p) {
    return (curve){.form = CHEBYSHEV_SERIES,
                   .xmin = p.xmin,
                   .xmax = p.xmax,
                   .terms = (size_t)p.terms,
                   .a = p.a};
}

curve curve_from_spline(Nag_Spline s) {
    const size_t knots = (size_t)s.n;
    const curve c = {.form = CUBIC_SPLINE,
                     .xmin = s.lamda[0],
                     .xmax = s.lamda[knots - 1],
                     .terms = knots - 4,
                     .knots = knots,
                     .a = duplicate(s.c, knots - 4, sizeof *s.c),
                     .knot = duplicate(s.lamda, knots, sizeof *s.lamda)};
    NAG_FREE(s.lamda);
    NAG_FREE(s.c);
    return c;
}

void free_curve(curve *c) {
    free(c->a);
    free(c->knot);
    free(c->slope);
}

void free_points(points *data) {
    free(data->x);
    free(data->y);
    free(data->w);
}

double middle_of(const curve *c) { return c->xmin / 2 + c->xmax / 2; }

double half_width_of(const curve *c) { return c->xmax / 2 - c->xmin / 2; }

static void evaluate_series(const curve *c, quantity wanted, size_t count, const double *x,
                            double *y) {
    series p = {c->xmin, c->xmax, (chebport_int)c->terms, duplicate(c->a, c->terms, sizeof *c->a)};
    for (int steps = wanted == INTEGRAL ? 1 : (int)wanted; steps > 0; steps--) {
        const series next = wanted == INTEGRAL ? integral_of(p) : derivative_of(p);
        free(p.a);
        p = next;
    }
    for (size_t i = 0; i < count; i++)
        y[i] = value_at(p, x[i]);
    free(p.a);
}

/* Horner's rule for a power series, its derivative in t, or its integral in t from 0. */
static double horner(const curve *c, quantity wanted, double x) {
    const double t = (x - middle_of(c)) / half_width_of(c);
    double value = 0, derivative = 0, integral = 0;
    for (size_t k = c->terms; k-- > 0;) {
        derivative = derivative * t + value;
        value = value * t + c->a[k];
        integral = (integral + c->a[k] / (double)(k + 1)) * t;
    }
    return wanted == VALUE ? value : wanted == DERIVATIVE ? derivative : integral;
}

static void evaluate_powers(const curve *c, quantity wanted, size_t count, const double *x,
                            double *y) {
    const double at_xmin = horner(c, wanted, c->xmin), half_width = half_width_of(c);
    for (size_t i = 0; i < count; i++) {
        const double in_t = horner(c, wanted, x[i]);
        y[i] = wanted == VALUE        ? in_t
               : wanted == DERIVATIVE ? in_t / half_width
                                      : (in_t - at_xmin) * half_width;
    }
}

/* Each integral is the one up to the knot before x, from a table, plus the rest. */
static void integrate_spline(const curve *c, size_t count, const double *x, double *y) {
    double *const to_knot = allocate(c->knots, sizeof *to_knot), part = 0;
    for (size_t j = 1; j < c->knots; j++) {
        chebport_spline_integral(c->knots, c->knot, c->a, c->knot[j - 1], c->knot[j], &part);
        to_knot[j] = to_knot[j - 1] + part;
    }
    for (size_t i = 0; i < count; i++) {
        size_t low = 0; /* knot[low] <= x[i] throughout the bisection */
        for (size_t high = c->knots; high - low > 1;) {
            const size_t middle = (low + high) / 2;
            *(c->knot[middle] <= x[i] ? &low : &high) = middle;
        }
        chebport_spline_integral(c->knots, c->knot, c->a, c->knot[low], x[i], &part);
        y[i] = to_knot[low] + part;
    }
    free(to_knot);
}

static void evaluate_hermite(const curve *c, quantity wanted, size_t count, const double *x,
                             double *y) {
    const chebport_int n = (chebport_int)c->knots, m = (chebport_int)count;
    double *const other = allocate(count, sizeof *other);
    chebport_int ifail = 0;
    e01bgf_(&n, c->knot, c->a, c->slope, &m, x, wanted == VALUE ? y : other,
            wanted == VALUE ? other : y, &ifail);
    free(other);
}

double *evaluate(const curve *c, quantity wanted, size_t count, const double *x) {
    double *const y = allocate(count, sizeof *y);
    if (c->form == CHEBYSHEV_SERIES)
        evaluate_series(c, wanted, count, x, y);
    else if (c->form == POWER_SERIES)
        evaluate_powers(c, wanted, count, x, y);
    else if (c->form == HERMITE_CUBICS)
        evaluate_hermite(c, wanted, count, x, y);
    else if (wanted == INTEGRAL)
        integrate_spline(c, count, x, y);
    else
        chebport_spline_eval_many(c->knots, c->knot, c->a, (int)wanted, count, x, y);
    return y;
}

static double point_between(double left, double right, double fraction) {
    return fmin(right, fmax(left, (1 - fraction) * left + fraction * right));
}

double grid_point(double xmin, double xmax, size_t i, size_t count) {
    return point_between(xmin, xmax, (double)i / (double)(count - 1));
}

/* A polynomial turns fastest near the ends, so it is sampled at Chebyshev points. Eight for each
 * term find its largest modulus to within 2%. A cubic piece gets eight or more evenly spaced. */
double *sample_points(const curve *c, size_t *count) {
    enum { LEAST_SAMPLES = 2000 };
    const double pi = 3.141592653589793;
    const size_t pieces = c->knots > 0 ? c->knots - 1 : 1;
    const size_t each = (c->knots > 0 ? 8 : 8 * c->terms) + LEAST_SAMPLES / pieces;
    double *const x = allocate(pieces * each + 1, sizeof *x);
    for (size_t i = 0; i < pieces * each; i++)
        x[i] = c->knots > 0
                   ? grid_point(c->knot[i / each], c->knot[i / each + 1], i % each, each + 1)
                   : point_between(c->xmin, c->xmax, (1 - cos(pi * (double)i / (double)each)) / 2);
    x[pieces * each] = c->xmax;
    *count = pieces * each + 1;
    return x;
}
