#include "api/by_value/common/warm_start.h"
#include "nage02.h"

static const nag_routine self = {"e02dcc", BY_VALUE};

void e02dcc(Nag_Start start, Integer mx, const double x[], Integer my, const double y[],
            const double f[], double s, Integer nxest, Integer nyest, double *fp,
            Nag_Comm *warmstartinf, Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const grid_argument points = {mx, my, x, y};
    const grid g = grid_of(&points);
    const kept_arrays kept = {{&spline->lamda, &spline->mu}, &spline->c, warmstartinf};
    smoothing_arguments given = {.s = s,
                                 .fp = fp,
                                 .directions = 2,
                                 .in = {{nxest, &spline->nx, NULL}, {nyest, &spline->ny, NULL}}};
    if (!chebport_check_nag_start(call, start, &given) ||
        !chebport_check_smooth_grid_counts(call, &given, &points) ||
        !check_room(call, extent_product(count_of(mx), count_of(my))) ||
        !chebport_check_smooth_grid(call, &g))
        return;
    double *const work = allocate(call, chebport_smooth_grid_workspace(&given, &g));
    if (work != NULL && chebport_find_kept_arrays(call, &given, kept))
        chebport_run_smooth_grid(call, &given, &g, f, work);
    free(work);
}
