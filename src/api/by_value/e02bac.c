#include "api/by_value/memory.h"
#include "api/rules/splines.h"
#include "nage02.h"

static const nag_routine self = {"e02bac", BY_VALUE};

void e02bac(Integer m, const double x[], const double y[], const double weights[], double *ss,
            Nag_Spline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    spline_fit fit = {.x = x, .y = y, .w = weights, .t = spline->lamda};
    if (!check_room(call, count_of(m)) || !chebport_check_spline_fit(call, m, spline->n, &fit))
        return;
    double *memory[2];
    if (!allocate_each(call, 2, (extent[]){fit.knots, extent_product(5, fit.knots)}, memory))
        return;
    double *const c = memory[0], *const work = memory[1];
    fill(c + fit.knots - 4, 4, 0);
    spline->c = c;
    chebport_run_spline_fit(
        call, &fit, c, ss, (spline_fit_scratch){.triangle = work + fit.knots, .test_vector = work});
    free(work);
}
