#include "api/rules/smoothing.h"

static const nag_routine self = {"e02ddf", BY_REFERENCE};

void e02ddf_(const char *start, const chebport_int *m, const double x[], const double y[],
             const double f[], const double w[], const double *s, const chebport_int *nxest,
             const chebport_int *nyest, chebport_int *nx, double lamda[], chebport_int *ny,
             double mu[], double c[], double *fp, chebport_int *rank, double wrk[],
             const chebport_int *lwrk, chebport_int iwrk[], const chebport_int *liwrk,
             chebport_int *ifail, size_t start_length) {
    const nag_call call = with_ifail(&self, ifail);
    (void)start_length; /* Fortran passes the length of `start`, but one character is enough. */
    const scattered_points points = {.count = (size_t)*m, .x = x, .y = y, .f = f, .w = w};
    /* wrk[0] is the state for a warm start, and the rest of wrk is scratch. */
    smoothing_arguments given = {.s = *s,
                                 .c = c,
                                 .fp = fp,
                                 .directions = 2,
                                 .in = {{*nxest, nx, lamda}, {*nyest, ny, mu}},
                                 .reals = wrk};
    if (chebport_check_start(call, *start, &given) &&
        chebport_check_scattered_counts(call, &given, *m) &&
        check_size(call, SHORT_ARRAY, "lwrk", *lwrk, "the size for this m, nxest and nyest",
                   chebport_least_scattered_lwrk(&given, points.count)) &&
        check_size(call, SHORT_ARRAY, "liwrk", *liwrk, "m + 2(nxest - 7)(nyest - 7)",
                   extent_linear(2, count_panels((extent)*nxest, (extent)*nyest), points.count)) &&
        chebport_check_scattered(call, &points))
        chebport_run_smooth_scattered(call, &given, &points, rank, iwrk, wrk + 1);
}

BARE_SPELLING(e02ddf);
