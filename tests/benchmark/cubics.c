/* The piecewise cubics beside GSL's natural spline and Steffen's monotone cubic, which are other
 * curves of the same cost. GSL's objects are allocated beforehand. */
#include "race.h"

#include <math.h>
#include <stdlib.h>

/* Too many for a branch predictor to learn by heart. */
enum { PLACES = 1 << 17 };

typedef struct {
    chebport_int m;
    double *x, *f, *d, *knots, *c, *work, *at, *ours, *theirs;
    void *curve, *hint;
} contest;

static double *doubles(chebport_int count) { return temporary(count, sizeof(double)); }

static contest prepare(chebport_int m) {
    contest c = {.m = m,
                 .x = uniform_array(m, -0.3, 0.3),
                 .f = doubles(m),
                 .d = doubles(m),
                 .knots = doubles(m + 4),
                 .c = doubles(m + 4),
                 .work = doubles(6 * m + 16),
                 .ours = doubles(PLACES),
                 .theirs = doubles(PLACES)};
    for (chebport_int i = 0; i < m; i++) {
        c.x[i] += (double)i;
        c.f[i] = exp(c.x[i] / (double)m);
    }
    c.at = uniform_array(PLACES, c.x[0], c.x[m - 1]);
    return c;
}

static void by_e01baf(void *context) {
    const contest *const c = context;
    const chebport_int lck = c->m + 4, lwrk = 6 * c->m + 16;
    chebport_int ifail = 0;
    e01baf_(&c->m, c->x, c->f, c->knots, c->c, &lck, c->work, &lwrk, &ifail);
}

static void by_e01bef(void *context) {
    const contest *const c = context;
    chebport_int ifail = 0;
    e01bef_(&c->m, c->x, c->f, c->d, &ifail);
}

/* With a knot at every tenth point. The ordinates serve as weights. */
static void by_e02baf(void *context) {
    const contest *const c = context;
    const chebport_int ncap7 = c->m / 10 + 7;
    chebport_int ifail = 0;
    double ss;
    for (chebport_int i = 4; i < ncap7 - 4; i++)
        c->knots[i] = c->x[10 * (i - 3)];
    e02baf_(&c->m, &ncap7, c->x, c->f, c->f, c->knots, c->d, c->work, c->c, &ss, &ifail);
}

static double time_of(job *build, chebport_int m) {
    contest c = prepare(m);
    return best_time(build, &c);
}

double spline_time(chebport_int m) { return time_of(by_e01baf, m); }
double spline_fit_time(chebport_int m) { return time_of(by_e02baf, m); }
double monotone_time(chebport_int m) { return time_of(by_e01bef, m); }

#ifdef HAVE_GSL
#include <gsl/gsl_interp.h>

static void by_e02bbf(void *context) {
    const contest *const c = context;
    const chebport_int ncap7 = c->m + 4;
    chebport_int ifail = 0;
    for (int i = 0; i < PLACES; i++)
        e02bbf_(&ncap7, c->knots, c->c, c->at + i, c->ours + i, &ifail);
}

static void by_e01bff(void *context) {
    const contest *const c = context;
    const chebport_int places = PLACES;
    chebport_int ifail = 0;
    e01bff_(&c->m, c->x, c->f, c->d, &places, c->at, c->ours, &ifail);
}

static void by_e01bff_singly(void *context) {
    const contest *const c = context;
    const chebport_int one = 1;
    chebport_int ifail = 0;
    for (int i = 0; i < PLACES; i++)
        e01bff_(&c->m, c->x, c->f, c->d, &one, c->at + i, c->ours + i, &ifail);
}

static void by_spline_eval_many(void *context) {
    const contest *const c = context;
    chebport_spline_eval_many((size_t)c->m + 4, c->knots, c->c, 0, PLACES, c->at, c->ours);
}

static void gsl_build(void *context) {
    const contest *const c = context;
    gsl_interp_init(c->curve, c->x, c->f, (size_t)c->m);
}

static void gsl_values(void *context) {
    const contest *const c = context;
    for (int i = 0; i < PLACES; i++)
        c->theirs[i] = gsl_interp_eval(c->curve, c->x, c->f, c->at[i], c->hint);
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void race_cubics(void) {
    static const struct {
        const char *name;
        job *timed;
        bool is_spline, is_sorted;
    } races[] = {{"e01baf", by_e01baf, true, false},
                 {"e02bbf", by_e02bbf, true, false},
                 {"e02bbf at sorted points", by_e02bbf, true, true},
                 {"chebport_spline_eval_many", by_spline_eval_many, true, false},
                 {"chebport_spline_eval_many at sorted points", by_spline_eval_many, true, true},
                 {"e01bef", by_e01bef, false, false},
                 {"e01bff", by_e01bff, false, false},
                 {"e01bff at sorted points", by_e01bff, false, true},
                 {"e01bff for one point", by_e01bff_singly, false, false}};
    for (int r = 0; r < COUNT(races); r++) {
        for (chebport_int m = 20; m <= 1000; m *= 50) {
            const bool is_spline = races[r].is_spline;
            job *const build = is_spline ? by_e01baf : by_e01bef;
            const bool builds = races[r].timed == build;
            job *const evaluate = !builds ? races[r].timed : is_spline ? by_e02bbf : by_e01bff;
            contest c = prepare(m);
            c.curve =
                gsl_interp_alloc(is_spline ? gsl_interp_cspline : gsl_interp_steffen, (size_t)m);
            if (races[r].is_sorted) { /* only then does GSL's hint help it */
                qsort(c.at, PLACES, sizeof *c.at, compare);
                c.hint = gsl_interp_accel_alloc();
            }
            build(&c);
            evaluate(&c);
            gsl_build(&c);
            gsl_values(&c);
            require_agreement(races[r].name, c.ours, c.theirs, PLACES, 4 / (double)(m * m));
            race(races[r].name, m, builds ? 1 : PLACES, races[r].timed, "GSL",
                 builds ? gsl_build : gsl_values, &c);
            gsl_interp_free(c.curve);
            gsl_interp_accel_free(c.hint);
        }
    }
}
#else
void race_cubics(void) {}
#endif
