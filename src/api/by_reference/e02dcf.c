#include "api/rules/smoothing.h"

static const nag_routine self = {"e02dcf", BY_REFERENCE};

static bool check_lengths(nag_call call, const grid *g, extent nxest, extent nyest,
                          chebport_int lwrk, chebport_int liwrk) {
    const extent my = g->y.count, points = g->x.count + my, knots = nxest + nyest;
    const extent lines = extent_linear(nxest, my, extent_max(my, nxest) + 54);
    return check_size(call, SHORT_ARRAY, "lwrk", lwrk,
                      "4(mx + my) + 11(nxest + nyest) + nxest my + max(my, nxest) + 54",
                      extent_linear(4, points, extent_linear(11, knots, lines))) &&
           check_size(call, SHORT_ARRAY, "liwrk", liwrk, "3 + mx + my + nxest + nyest",
                      extent_sum(points + 3, knots));
}

void e02dcf_(const char *start, const chebport_int *mx, const double x[], const chebport_int *my,
             const double y[], const double f[], const double *s, const chebport_int *nxest,
             const chebport_int *nyest, chebport_int *nx, double lamda[], chebport_int *ny,
             double mu[], double c[], double *fp, double wrk[], const chebport_int *lwrk,
             chebport_int iwrk[], const chebport_int *liwrk, chebport_int *ifail,
             size_t start_length) {
    const nag_call call = with_ifail(&self, ifail);
    (void)start_length;
    const grid_argument points = {*mx, *my, x, y};
    const grid g = grid_of(&points);
    smoothing_arguments given = {.s = *s,
                                 .c = c,
                                 .fp = fp,
                                 .directions = 2,
                                 .in = {{*nxest, nx, lamda}, {*nyest, ny, mu}},
                                 .reals = wrk,
                                 .integers = iwrk};
    if (chebport_check_start(call, *start, &given) &&
        chebport_check_smooth_grid_counts(call, &given, &points) &&
        check_lengths(call, &g, (extent)*nxest, (extent)*nyest, *lwrk, *liwrk) &&
        chebport_check_smooth_grid(call, &g))
        chebport_run_smooth_grid(call, &given, &g, f, wrk + STATE_REALS);
}

BARE_SPELLING(e02dcf);
