#include "api/by_value/memory.h"
#include "api/rules/surfaces.h"
#include "nage02.h"

static const nag_routine self = {"e02cac", BY_VALUE};

void e02cac(const Integer m[], Integer n, Integer k, Integer l, const double x[], const double y[],
            const double f[], const double w[], double a[], const double xmin[],
            const double xmax[], const double nux[], Integer inuxp1, const double nuy[],
            Integer inuyp1, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    surface_data data = {.points = m,
                         .y = y,
                         .xmin = xmin,
                         .xmax = xmax,
                         .x = x,
                         .f = f,
                         .w = w,
                         .in_x.factor = nux,
                         .in_y.factor = nuy};
    if (!check_room(call, extent_product(5, count_of(n))) ||
        !chebport_check_surface_counts(call, (surface_counts){n, k, l, inuxp1, inuyp1}, &data))
        return;
    const extent size = chebport_surface_scratch(&data);
    if (!check_room(call, size) || !chebport_check_surface_points(call, &data))
        return;
    double *const work = allocate(call, size);
    if (work == NULL)
        return;
    chebport_fit_surface(&data, a, work);
    free(work);
    succeed(call);
}
