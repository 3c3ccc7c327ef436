/* Evaluation and calculus beside GSL, and batch evaluation against the FMA peak. */
#include "peak.h"
#include "race.h"

#include <stdio.h>

enum { POINTS = 4096, CALLS = 64 };

static const chebport_int sizes[] = {8, 32, 256};
static const double xmin = 0.1, xmax = 2.3;

typedef struct {
    chebport_int terms;
    double *a, *x, *t, *ours, *theirs;
} contest;

static contest prepare(chebport_int terms) {
    const contest c = {terms,
                       uniform_array(terms, -1, 1),
                       uniform_array(POINTS, xmin, xmax),
                       uniform_array(POINTS, 0, 0),
                       uniform_array(POINTS, 0, 0),
                       uniform_array(POINTS, 0, 0)};
    for (int i = 0; i < POINTS; i++)
        c.t[i] = ((c.x[i] - xmin) - (xmax - c.x[i])) / (xmax - xmin);
    return c;
}

static void by_eval_many(void *context) {
    const contest *const c = context;
    chebport_eval_many((size_t)c->terms, c->a, xmin, xmax, POINTS, c->x, c->ours);
}

#ifdef HAVE_GSL
#include <gsl/gsl_chebyshev.h>

static const chebport_int one = 1;

static void by_e02akf(void *context) {
    const contest *const c = context;
    chebport_int ifail = 0;
    for (int i = 0; i < POINTS; i++)
        e02akf_(&c->terms, &xmin, &xmax, c->a, &one, &c->terms, c->x + i, c->ours + i, &ifail);
}

static void by_e02aef(void *context) {
    const contest *const c = context;
    chebport_int ifail = 0;
    for (int i = 0; i < POINTS; i++)
        e02aef_(&c->terms, c->a, c->t + i, c->ours + i, &ifail);
}

static void by_e02ahf(void *context) {
    const contest *const c = context;
    chebport_int ifail = 0;
    double at_min;
    for (int i = 0; i < CALLS; i++)
        e02ahf_(&c->terms, &xmin, &xmax, c->a, &one, &c->terms, &at_min, c->ours, &one, &c->terms,
                &ifail);
}

static void by_e02ajf(void *context) {
    const contest *const c = context;
    const chebport_int longer = c->terms + 1;
    const double at_min = 0;
    chebport_int ifail = 0;
    for (int i = 0; i < CALLS; i++)
        e02ajf_(&c->terms, &xmin, &xmax, c->a, &one, &c->terms, &at_min, c->ours, &one, &longer,
                &ifail);
}

static gsl_cheb_series gsl_series(const contest *c, double *a) {
    return (gsl_cheb_series){.c = a, .order = (size_t)c->terms - 1, .a = xmin, .b = xmax};
}

static void gsl_values(void *context) {
    const contest *const c = context;
    const gsl_cheb_series series = gsl_series(c, c->a);
    for (int i = 0; i < POINTS; i++)
        c->theirs[i] = gsl_cheb_eval(&series, c->x[i]);
}

static void gsl_derivative(void *context) {
    const contest *const c = context;
    gsl_cheb_series series = gsl_series(c, c->a), result = gsl_series(c, c->theirs);
    for (int i = 0; i < CALLS; i++)
        gsl_cheb_calc_deriv(&result, &series);
}

static void gsl_integral(void *context) {
    const contest *const c = context;
    gsl_cheb_series series = gsl_series(c, c->a), result = gsl_series(c, c->theirs);
    for (int i = 0; i < CALLS; i++)
        gsl_cheb_calc_integ(&result, &series);
}

void race_series(void) {
    static const struct {
        const char *name;
        job *ours, *theirs;
        int items;
    } races[] = {{"e02akf", by_e02akf, gsl_values, POINTS},
                 {"e02aef", by_e02aef, gsl_values, POINTS},
                 {"e02ahf", by_e02ahf, gsl_derivative, CALLS},
                 {"e02ajf", by_e02ajf, gsl_integral, CALLS},
                 {"chebport_eval_many", by_eval_many, gsl_values, POINTS}};
    for (int r = 0; r < COUNT(races); r++) {
        for (int i = 0; i < COUNT(sizes); i++) {
            contest c = prepare(sizes[i]);
            races[r].ours(&c);
            races[r].theirs(&c);
            /* GSL drops the last term of an integral, which moves its first. */
            require_agreement(races[r].name, c.ours + 1, c.theirs + 1,
                              races[r].items == POINTS ? POINTS - 1 : c.terms - 1, 1e-9);
            race(races[r].name, c.terms, races[r].items, races[r].ours, "GSL", races[r].theirs, &c);
        }
    }
}
#else
void race_series(void) {}
#endif

static void run_peak(void *count) { *(double *)count = BEST_KERNEL(multiply_adds)(0.5); }

/* The recurrence does three multiply-adds, and three additions, for every two terms. */
void report_share_of_peak(void) {
    double count = 0;
    const double time = best_time(run_peak, &count), peak = count / time;
    printf("\n| terms | G multiply-adds a second | share of the peak |\n|--:|--:|--:|\n");
    for (int i = 0; i < COUNT(sizes); i++) {
        contest c = prepare(sizes[i]);
        const double rate = 1.5 * (double)c.terms * POINTS / best_time(by_eval_many, &c);
        printf("| %ld | %.1f | %.0f%% |\n", (long)c.terms, rate / 1e9, 100 * rate / peak);
    }
}
