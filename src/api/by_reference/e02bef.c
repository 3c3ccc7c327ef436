#include "api/rules/smoothing.h"

static const nag_routine self = {"e02bef", BY_REFERENCE};

void e02bef_(const char *start, const chebport_int *m, const double x[], const double y[],
             const double w[], const double *s, const chebport_int *nest, chebport_int *n,
             double lamda[], double c[], double *fp, double wrk[], const chebport_int *lwrk,
             chebport_int iwrk[], chebport_int *ifail, size_t start_length) {
    const nag_call call = with_ifail(&self, ifail);
    (void)start_length;
    const curve_argument curve = {.m = *m, .x = x, .y = y, .w = w};
    smoothing_arguments given = {.s = *s,
                                 .c = c,
                                 .fp = fp,
                                 .directions = 1,
                                 .in = {{*nest, n, lamda}},
                                 .reals = wrk,
                                 .integers = iwrk};
    if (chebport_check_start(call, *start, &given) &&
        chebport_check_curve_counts(call, &given, *m) &&
        check_size(call, SHORT_ARRAY, "lwrk", *lwrk, "4m + 16 nest + 41",
                   extent_linear(4, (extent)*m, extent_linear(16, (extent)*nest, 41))) &&
        chebport_check_curve(call, &curve))
        chebport_run_smooth_curve(call, &given, &curve, wrk + STATE_REALS);
}

BARE_SPELLING(e02bef);
