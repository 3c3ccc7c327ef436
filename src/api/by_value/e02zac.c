#include "api/rules/panels.h"
#include "nage02.h"

static const nag_routine self = {"e02zac", BY_VALUE};

void e02zac(Integer px, Integer py, const double lamda[], const double mu[], Integer m,
            const double x[], const double y[], Integer point[], NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    /* A sort needs no values or weights, and writes its lists to `point`. */
    const panel_lists lists = {
        {.count = (size_t)m, .x = x, .y = y}, {(size_t)px, lamda}, {(size_t)py, mu}, NULL};
    if (chebport_check_sort_counts(call, px, py, m))
        chebport_run_sort(call, &lists, point);
}
