/* The short by-value functions beside their Fortran-style siblings, on 8 terms and 20 points. */
#include "nag.h"
#include "race.h"

enum { CALLS = 512 };

static const Integer terms = 8, knots = 24, one = 1;
static const double xmin = -1, xmax = 1;

typedef struct {
    const double *a, *x;
    Nag_Spline spline;
    double ours[CALLS], theirs[CALLS];
    NagError fail;
} contest;

static void by_e02aec(void *context) {
    contest *const c = context;
    for (int i = 0; i < CALLS; i++)
        e02aec(terms, c->a, c->x[i], c->ours + i, &c->fail);
}

static void by_e02aef(void *context) {
    contest *const c = context;
    for (Integer i = 0, ifail = 0; i < CALLS; i++)
        e02aef_(&terms, c->a, c->x + i, c->theirs + i, &ifail);
}

static void by_e02akc(void *context) {
    contest *const c = context;
    for (int i = 0; i < CALLS; i++)
        e02akc(terms - 1, xmin, xmax, c->a, 1, c->x[i], c->ours + i, &c->fail);
}

static void by_e02akf(void *context) {
    contest *const c = context;
    for (Integer i = 0, ifail = 0; i < CALLS; i++)
        e02akf_(&terms, &xmin, &xmax, c->a, &one, &terms, c->x + i, c->theirs + i, &ifail);
}

static void by_e02ahc(void *context) {
    contest *const c = context;
    for (int i = 0; i < CALLS; i++)
        e02ahc(terms - 1, xmin, xmax, c->a, 1, c->ours + terms, c->ours, 1, &c->fail);
}

static void by_e02ahf(void *context) {
    contest *const c = context;
    for (Integer i = 0, ifail = 0; i < CALLS; i++)
        e02ahf_(&terms, &xmin, &xmax, c->a, &one, &terms, c->theirs + terms, c->theirs, &one,
                &terms, &ifail);
}

static void by_e02bbc(void *context) {
    contest *const c = context;
    for (int i = 0; i < CALLS; i++)
        e02bbc(c->x[i], c->ours + i, &c->spline, &c->fail);
}

static void by_e02bbf(void *context) {
    contest *const c = context;
    for (Integer i = 0, ifail = 0; i < CALLS; i++)
        e02bbf_(&knots, c->spline.lamda, c->spline.c, c->x + i, c->theirs + i, &ifail);
}

void race_twins(void) {
    static const struct {
        const char *name, *sibling;
        job *ours, *theirs;
    } races[] = {{"e02aec", "e02aef", by_e02aec, by_e02aef},
                 {"e02akc", "e02akf", by_e02akc, by_e02akf},
                 {"e02ahc", "e02ahf", by_e02ahc, by_e02ahf},
                 {"e02bbc", "e02bbf", by_e02bbc, by_e02bbf}};
    static contest c;
    const samples data = noisy_samples(knots - 4, 1.5 * xmin, 1.5 * xmax);
    c.a = uniform_array(terms, -1, 1);
    c.x = uniform_array(CALLS, xmin, xmax);
    e01bac(data.m, data.x, data.y, &c.spline, NAGERR_DEFAULT);
    for (int r = 0; r < COUNT(races); r++) {
        races[r].ours(&c);
        races[r].theirs(&c);
        require_agreement(races[r].name, c.ours, c.theirs, CALLS, 0);
        race(races[r].name, races[r].ours == by_e02bbc ? data.m : terms, CALLS, races[r].ours,
             races[r].sibling, races[r].theirs, &c);
    }
    NAG_FREE(c.spline.lamda);
    NAG_FREE(c.spline.c);
}
