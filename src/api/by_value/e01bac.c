#include "api/by_value/memory.h"
#include "api/rules/splines.h"
#include "nage01.h"

static const nag_routine self = {"e01bac", BY_VALUE};

void e01bac(Integer m, const double x[], const double y[], Nag_Spline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const extent knots = count_of(m) + 4, size = spline_interpolation_scratch(count_of(m), 1);
    if (!check_spline_count(call, m) ||
        !check_room(call, knots > LARGEST_INTEGER ? TOO_LARGE : size) ||
        !check_spline_points(call, m, x))
        return;
    double *memory[3];
    if (!allocate_each(call, 3, (extent[]){knots, knots, size}, memory))
        return;
    double *const lamda = memory[0], *const c = memory[1], *const work = memory[2];
    chebport_interpolate_curve((size_t)m, x, y, lamda, c, work);
    fill(c + m, 4, 0);
    free(work);
    *spline = (Nag_Spline){m + 4, lamda, c};
    succeed(call);
}
