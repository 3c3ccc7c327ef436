#include "api/rules/splines.h"

static const nag_routine self = {"e02baf", BY_REFERENCE};

void e02baf_(const chebport_int *m, const chebport_int *ncap7, const double x[], const double y[],
             const double w[], double lamda[], double work1[], double work2[], double c[],
             double *ss, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    spline_fit fit = {.x = x, .y = y, .w = w, .t = lamda};
    /* The checks see to it that work1's m elements are one for each B-spline at least. */
    if (chebport_check_spline_fit(call, *m, *ncap7, &fit))
        chebport_run_spline_fit(call, &fit, c, ss,
                                (spline_fit_scratch){.triangle = work2, .test_vector = work1});
}

BARE_SPELLING(e02baf);
