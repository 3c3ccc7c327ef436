/* The bicubic splines beside GSL's, which has natural ends. Its object is allocated beforehand. */
#include "race.h"

#include <math.h>

enum { PLACES = 1 << 17, MESH = 256 };

/* The grid is square, and the same both ways. */
typedef struct {
    chebport_int m, knots;
    double *x, *f, *lamda, *mu, *c, *work, *at, *ours, *theirs;
    void *surface, *hints[2];
} contest;

static double *doubles(chebport_int count) { return temporary(count, sizeof(double)); }

static contest prepare(chebport_int m) {
    contest c = {.m = m,
                 .x = noisy_samples(m, 0, 1).x,
                 .f = doubles(m * m),
                 .lamda = doubles(m + 4),
                 .mu = doubles(m + 4),
                 .c = doubles(m * m),
                 .work = doubles((m + 6) * (m + 6) + 5 * MESH),
                 .ours = doubles(PLACES),
                 .theirs = doubles(PLACES)};
    for (chebport_int i = 0; i < m * m; i++)
        c.f[i] = exp(c.x[i / m] * c.x[i % m]);
    c.at = uniform_array(2 * PLACES, c.x[0], c.x[m - 1]);
    return c;
}

static void by_e01daf(void *context) {
    contest *const c = context;
    chebport_int ifail = 0;
    e01daf_(&c->m, &c->m, c->x, c->x, c->f, &c->knots, &c->knots, c->lamda, c->mu, c->c, c->work,
            &ifail);
}

static void on_mesh(const contest *c, chebport_int side, const double *x, double *values) {
    const chebport_int room = 4 * side + c->knots;
    chebport_int ifail = 0;
    e02dff_(&side, &side, &c->knots, &c->knots, x, x, c->lamda, c->mu, c->c, values, c->work, &room,
            (chebport_int *)c->theirs, &room, &ifail);
}

static void by_e02dff_on_grid(void *context) {
    const contest *const c = context;
    on_mesh(c, c->m, c->x, c->f);
}

static double time_of(job *timed, chebport_int points) {
    contest c = prepare((chebport_int)lround(sqrt((double)points)));
    by_e01daf(&c);
    return best_time(timed, &c);
}

double grid_time(chebport_int points) { return time_of(by_e01daf, points); }
double mesh_time(chebport_int points) { return time_of(by_e02dff_on_grid, points); }

#ifdef HAVE_GSL
#include <gsl/gsl_interp2d.h>

static void at_points(const contest *c, chebport_int at_once) {
    chebport_int ifail = 0, iwork[256];
    for (chebport_int i = 0; i < PLACES; i += at_once)
        e02def_(&at_once, &c->knots, &c->knots, c->at + i, c->at + PLACES + i, c->lamda, c->mu,
                c->c, c->ours + i, c->work, iwork, &ifail);
}

static void by_e02def(void *context) { at_points(context, PLACES); }
static void by_e02def_singly(void *context) { at_points(context, 1); }

static void by_e02dff(void *context) {
    const contest *const c = context;
    on_mesh(c, MESH, c->at, c->ours);
}

static void gsl_build(void *context) {
    const contest *const c = context;
    gsl_interp2d_init(c->surface, c->x, c->x, c->f, (size_t)c->m, (size_t)c->m);
}

static void gsl_points(void *context) {
    const contest *const c = context;
    for (int i = 0; i < PLACES; i++)
        c->theirs[i] = gsl_interp2d_eval(c->surface, c->x, c->x, c->f, c->at[i], c->at[PLACES + i],
                                         NULL, NULL);
}

static void gsl_mesh(void *context) {
    const contest *const c = context;
    for (int i = 0; i < MESH * MESH; i++)
        c->theirs[i] = gsl_interp2d_eval(c->surface, c->x, c->x, c->f, c->at[i % MESH],
                                         c->at[i / MESH], c->hints[0], c->hints[1]);
}

void race_bicubics(void) {
    static const struct {
        const char *name;
        job *ours, *theirs;
        int items;
    } races[] = {{"e01daf", by_e01daf, gsl_build, 1},
                 {"e02def", by_e02def, gsl_points, PLACES},
                 {"e02def for one point", by_e02def_singly, gsl_points, PLACES},
                 {"e02dff", by_e02dff, gsl_mesh, MESH * MESH}};
    for (int r = 0; r < COUNT(races); r++) {
        for (chebport_int m = 20; m <= 200; m *= 10) {
            contest c = prepare(m);
            c.surface = gsl_interp2d_alloc(gsl_interp2d_bicubic, (size_t)m, (size_t)m);
            c.hints[0] = gsl_interp_accel_alloc();
            c.hints[1] = gsl_interp_accel_alloc();
            if (races[r].ours == by_e02dff)
                c.at = noisy_samples(MESH, c.x[0], c.x[m - 1]).x;
            by_e01daf(&c);
            gsl_build(&c);
            (r == 0 ? by_e02def : races[r].ours)(&c);
            (r == 0 ? gsl_points : races[r].theirs)(&c);
            require_agreement(races[r].name, c.ours, c.theirs, PLACES, 4 / (double)(m * m));
            race(races[r].name, m, races[r].items, races[r].ours, "GSL", races[r].theirs, &c);
            gsl_interp2d_free(c.surface);
            gsl_interp_accel_free(c.hints[0]);
            gsl_interp_accel_free(c.hints[1]);
            release_arrays();
        }
    }
}
#else
void race_bicubics(void) {}
#endif
