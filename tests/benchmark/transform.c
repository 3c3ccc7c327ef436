/* e02aff beside FFTW. e02aff keeps no plan, so FFTW is timed both planning each call and not. */
#include "race.h"

typedef struct {
    chebport_int count;
    double *f, *ours, *theirs;
    void *plan;
} contest;

static contest prepare(chebport_int count) {
    return (contest){count, uniform_array(count, -1, 1), uniform_array(count, 0, 0),
                     uniform_array(count, 0, 0), NULL};
}

static void by_e02aff(void *context) {
    const contest *const c = context;
    chebport_int ifail = 0;
    e02aff_(&c->count, c->f, c->ours, &ifail);
}

double transform_time(chebport_int n) {
    contest c = prepare(n);
    return best_time(by_e02aff, &c);
}

#ifdef HAVE_FFTW
#include <fftw3.h>

static fftw_plan plan_for(const contest *c) {
    return fftw_plan_r2r_1d((int)c->count, c->f, c->theirs, FFTW_REDFT00, FFTW_ESTIMATE);
}

static void planning_each_call(void *context) {
    fftw_plan plan = plan_for(context);
    fftw_execute(plan);
    fftw_destroy_plan(plan);
}

static void with_a_plan(void *context) { fftw_execute(((const contest *)context)->plan); }

void race_transform(void) {
    const chebport_int sizes[] = {17, 129, 1025, 10008, 65537};
    for (int i = 0; i < 2 * COUNT(sizes); i++) {
        const bool planned = i >= COUNT(sizes);
        job *const theirs = planned ? with_a_plan : planning_each_call;
        contest c = prepare(sizes[i % COUNT(sizes)]);
        c.plan = planned ? plan_for(&c) : NULL;
        by_e02aff(&c);
        theirs(&c);
        for (chebport_int j = 0; j < c.count; j++)
            c.theirs[j] /= (double)(c.count - 1) * (j < c.count - 1 ? 1 : 2);
        require_agreement("transforms", c.ours, c.theirs, c.count, 1e-13);
        race("e02aff", c.count, 1, by_e02aff, planned ? "FFTW reusing its plan" : "FFTW", theirs,
             &c);
        if (planned)
            fftw_destroy_plan(c.plan);
    }
}
#else
void race_transform(void) {}
#endif
