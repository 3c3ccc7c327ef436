#include "api/by_value/memory.h"
#include "api/rules/fits.h"
#include "nage02.h"

static const nag_routine self = {"e02agc", BY_VALUE};

void e02agc(Nag_OrderType storage_order, Integer m, Integer k, double xmin, double xmax,
            const double x[], const double y[], const double w[], Integer mf, const double xf[],
            const double yf[], const Integer p[], double a[], double s[], Integer *n,
            double resid[], NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const bool by_rows = storage_order == Nag_RowMajor;
    const size_t terms = (size_t)k + 1;
    constrained_fit fit = {{.range = {xmin, xmax}, .x = x, .y = y, .w = w},
                           {.range = {xmin, xmax}, .x = xf, .y = yf, .order = p},
                           {terms, by_rows ? terms : 1, by_rows ? 1 : terms, a, s}};
    if (!check_either(call, "order", (int)storage_order, Nag_RowMajor, Nag_ColMajor,
                      "Nag_RowMajor or Nag_ColMajor") ||
        !check_room(call, extent_linear(3, count_of(m), count_of(mf))) ||
        !chebport_check_constrained_counts(call, m, mf, k, &fit) ||
        !chebport_check_constrained_points(call, &fit))
        return;
    const size_t integers = 2 * fit.constraints.points; /* each in the room of a double */
    double *const work =
        allocate(call, extent_sum(integers, chebport_constrained_scratch(fit.data.count, terms,
                                                                         &fit.constraints)));
    if (work == NULL)
        return;
    *n = (Integer)fit.constraints.conditions;
    chebport_run_constrained_fit(call, &fit, resid, work + integers, (void *)work);
    free(work);
}
