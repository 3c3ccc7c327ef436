#include "api/by_value/memory.h"
#include "api/rules/panels.h"
#include "nage02.h"

static const nag_routine self = {"e02dac", BY_VALUE};

void e02dac(Integer m, const double x[], const double y[], const double f[], const double w[],
            const Integer point[], double dl[], double eps, double *sigma, Integer *rank,
            Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const panel_fit_arguments given = {
        .points = {.count = (size_t)m, .x = x, .y = y, .f = f, .w = w},
        .px = (size_t)spline->nx,
        .py = (size_t)spline->ny,
        .lamda = spline->lamda,
        .mu = spline->mu,
        .point = point,
        .eps = eps,
        .dl = dl,
        .c = spline->c,
        .sigma = sigma,
        .rank = rank};
    if (!chebport_check_panel_fit_counts(call, m, spline->nx, spline->ny) ||
        !check_room(call, count_of(m)))
        return;
    double *const work = allocate(call, chebport_panel_fit_workspace(given.px, given.py));
    if (work != NULL)
        chebport_run_panel_fit(call, &given, work);
    free(work);
}
