#include "api/by_value/common/warm_start.h"
#include "nage02.h"

static const nag_routine self = {"e02bec", BY_VALUE};

void e02bec(Nag_Start start, Integer m, const double x[], const double y[], const double weights[],
            double s, Integer nest, double *fp, Nag_Comm *warmstartinf, Nag_Spline *spline,
            NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const curve_argument curve = {.m = m, .x = x, .y = y, .w = weights};
    const kept_arrays kept = {{&spline->lamda}, &spline->c, warmstartinf};
    smoothing_arguments given = {
        .s = s, .fp = fp, .directions = 1, .in = {{nest, &spline->n, NULL}}};
    if (!chebport_check_nag_start(call, start, &given) ||
        !chebport_check_curve_counts(call, &given, m) || !check_room(call, count_of(m)) ||
        !chebport_check_curve(call, &curve))
        return;
    double *const work = allocate(call, chebport_curve_workspace(&given, m));
    if (work != NULL && chebport_find_kept_arrays(call, &given, kept))
        chebport_run_smooth_curve(call, &given, &curve, work);
    free(work);
}
