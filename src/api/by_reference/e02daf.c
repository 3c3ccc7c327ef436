#include "api/rules/panels.h"

static const nag_routine self = {"e02daf", BY_REFERENCE};

static bool check_lengths(nag_call call, const panel_fit_arguments *given, chebport_int nc,
                          chebport_int nws, chebport_int npoint) {
    const fault bad_length = {4, NE_INTERNAL_ERROR};
    const extent terms = extent_product(given->px - 4, given->py - 4);
    return check_exactly(call, bad_length, "nc", nc, "(px - 4)(py - 4)", terms) &&
           check_size(
               call, bad_length, "nws", nws, "(2 nc + 1)(3 py - 6) - 2",
               extent_linear(2 * terms, 3 * (extent)given->py - 6, 3 * (extent)given->py - 8)) &&
           check_size(call, bad_length, "npoint", npoint, "m + (px - 7)(py - 7)",
                      extent_sum(given->points.count, count_panels(given->px, given->py)));
}

void e02daf_(const chebport_int *m, const chebport_int *px, const chebport_int *py,
             const double x[], const double y[], const double f[], const double w[], double lamda[],
             double mu[], const chebport_int point[], const chebport_int *npoint, double dl[],
             double c[], const chebport_int *nc, double ws[], const chebport_int *nws,
             const double *eps, double *sigma, chebport_int *rank, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    const panel_fit_arguments given = {
        .points = {.count = (size_t)*m, .x = x, .y = y, .f = f, .w = w},
        .px = (size_t)*px,
        .py = (size_t)*py,
        .lamda = lamda,
        .mu = mu,
        .point = point,
        .eps = *eps,
        .dl = dl,
        .c = c,
        .sigma = sigma,
        .rank = rank};
    if (chebport_check_panel_fit_counts(call, *m, *px, *py) &&
        check_lengths(call, &given, *nc, *nws, *npoint))
        chebport_run_panel_fit(call, &given, ws);
}

BARE_SPELLING(e02daf);
