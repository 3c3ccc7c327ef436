/* How the time of the smoothing splines and of minimax grows with the points. fitpack.py races the
 * splines. The data are a wave with noise, and s is a little above the noise. */
#include "race.h"

#include <math.h>

enum { NEST = 60, SCATTERED_NEST = 24 };

typedef struct {
    chebport_int m, side, room, *whole;
    double s, *x, *y, *f, *w, *knots, *c, *work;
} problem;

static problem prepare(chebport_int m, int variables, bool is_grid) {
    seed(1);
    const chebport_int side = is_grid ? (chebport_int)lround(sqrt((double)m)) : m;
    m = is_grid ? side * side : m;
    problem p = {m,
                 side,
                 8 * m + 300000,
                 temporary(8 * m + 300000, sizeof m),
                 1.02 * 0.01 / 3 * (double)m,
                 noisy_samples(side, 0, 1).x,
                 uniform_array(m, 0, 1),
                 uniform_array(m, -0.1, 0.1),
                 uniform_array(m, 1, 1),
                 uniform_array(2 * NEST, 0, 0),
                 uniform_array(NEST * NEST, 0, 0),
                 uniform_array(8 * m + 300000, 0, 0)};
    for (chebport_int i = 0; i < m; i++) {
        const double x = p.x[is_grid ? i / side : i];
        p.f[i] += sin(10 * x * (variables == 1 ? x : is_grid ? p.x[i % side] : p.y[i]));
    }
    return p;
}

static void by_e02bef(void *context) {
    problem *const p = context;
    const chebport_int nest = NEST;
    chebport_int n, ifail = 0;
    double fp;
    e02bef_("C", &p->m, p->x, p->f, p->w, &p->s, &nest, &n, p->knots, p->c, &fp, p->work, &p->room,
            p->whole, &ifail, 1);
}

static void by_e02dcf(void *context) {
    problem *const p = context;
    const chebport_int nest = NEST;
    chebport_int nx, ny, ifail = 0;
    double fp;
    e02dcf_("C", &p->side, p->x, &p->side, p->x, p->f, &p->s, &nest, &nest, &nx, p->knots, &ny,
            p->knots + NEST, p->c, &fp, p->work, &p->room, p->whole, &p->room, &ifail, 1);
}

static void by_e02ddf(void *context) {
    problem *const p = context;
    const chebport_int nest = SCATTERED_NEST;
    chebport_int nx, ny, rank, ifail = 0;
    double fp;
    e02ddf_("C", &p->m, p->x, p->y, p->f, p->w, &p->s, &nest, &nest, &nx, p->knots, &ny,
            p->knots + NEST, p->c, &fp, &rank, p->work, &p->room, p->whole, &p->room, &ifail, 1);
}

static void by_e02alf(void *context) {
    problem *const p = context;
    const chebport_int degree = 10;
    chebport_int ifail = 0;
    double ref;
    e02alf_(&p->m, p->x, p->f, &degree, p->c, &ref, &ifail);
}

static double time_of(job *timed, problem p) { return best_time(timed, &p); }

double smooth_curve_time(chebport_int m) { return time_of(by_e02bef, prepare(m, 1, false)); }
double smooth_grid_time(chebport_int m) { return time_of(by_e02dcf, prepare(m, 2, true)); }
double smooth_scattered_time(chebport_int m) { return time_of(by_e02ddf, prepare(m, 2, false)); }
double minimax_time(chebport_int m) { return time_of(by_e02alf, prepare(m, 1, false)); }
