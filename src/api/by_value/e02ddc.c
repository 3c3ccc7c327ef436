#include "api/by_value/common/warm_start.h"
#include "nage02.h"

static const nag_routine self = {"e02ddc", BY_VALUE};

void e02ddc(Nag_Start start, Integer m, const double x[], const double y[], const double f[],
            const double weights[], double s, Integer nxest, Integer nyest, double *fp,
            Integer *rank, double *warmstartinf, Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const scattered_points points = {.count = (size_t)m, .x = x, .y = y, .f = f, .w = weights};
    const kept_arrays kept = {{&spline->lamda, &spline->mu}, &spline->c, NULL};
    smoothing_arguments given = {.s = s,
                                 .fp = fp,
                                 .directions = 2,
                                 .in = {{nxest, &spline->nx, NULL}, {nyest, &spline->ny, NULL}},
                                 .reals = warmstartinf};
    if (!chebport_check_nag_start(call, start, &given) ||
        !chebport_check_scattered_counts(call, &given, m) || !check_room(call, count_of(m)) ||
        !chebport_check_scattered(call, &points))
        return;
    const extent links = extent_sum(points.count, count_panels((extent)nxest, (extent)nyest));
    double *work[2];
    if (!allocate_each(call, 2,
                       (extent[]){links, chebport_scattered_workspace(&given, points.count)}, work))
        return;
    if (chebport_find_kept_arrays(call, &given, kept))
        chebport_run_smooth_scattered(call, &given, &points, rank, (Integer *)(void *)work[0],
                                      work[1]);
    free(work[0]);
    free(work[1]);
}
