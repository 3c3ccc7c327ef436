#include "api/by_value/memory.h"
#include "api/rules/surfaces.h"
#include "nage02.h"

static const nag_routine self = {"e02cbc", BY_VALUE};

void e02cbc(Integer mfirst, Integer mlast, Integer k, Integer l, const double x[], double xmin,
            double xmax, double y, double ymin, double ymax, double ff[], const double a[],
            NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const surface s = {{xmin, xmax}, {ymin, ymax}, (size_t)k + 1, (size_t)l + 1, a};
    const size_t first = (size_t)mfirst - 1, end = (size_t)mlast;
    if (!chebport_check_value_counts(call, mfirst, mlast, k, l) ||
        !check_room(call, extent_product(s.rows, s.columns)) ||
        !chebport_check_value_points(call, &s, (elements){"x", x, first, end}, y))
        return;
    double *const work = allocate(call, s.rows);
    if (work == NULL)
        return;
    chebport_evaluate_surface(&s, y, end - first, x + first, ff + first, work);
    free(work);
    succeed(call);
}
