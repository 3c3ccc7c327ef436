#include "api/rules/panels.h"

static const nag_routine self = {"e02zaf", BY_REFERENCE};

void e02zaf_(const chebport_int *px, const chebport_int *py, const double lamda[],
             const double mu[], const chebport_int *m, const double x[], const double y[],
             chebport_int point[], const chebport_int *npoint, chebport_int adres[],
             const chebport_int *nadres, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    (void)adres;
    const fault bad_length = {2, NE_INTERNAL_ERROR};
    const panel_lists lists = {
        {.count = (size_t)*m, .x = x, .y = y}, {(size_t)*px, lamda}, {(size_t)*py, mu}, NULL};
    const extent panels = count_panels((extent)*px, (extent)*py);
    if (chebport_check_sort_counts(call, *px, *py, *m) &&
        check_exactly(call, bad_length, "nadres", *nadres, "(px - 7)(py - 7)", panels) &&
        check_size(call, bad_length, "npoint", *npoint, "m + nadres",
                   extent_sum((extent)*m, panels)))
        chebport_run_sort(call, &lists, point);
}

BARE_SPELLING(e02zaf);
