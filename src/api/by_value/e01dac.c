#include "api/by_value/memory.h"
#include "api/rules/bicubics.h"
#include "nage01.h"

static const nag_routine self = {"e01dac", BY_VALUE};

void e01dac(Integer mx, Integer my, const double x[], const double y[], const double f[],
            Nag_2dSpline *spline, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    const grid_argument given = {mx, my, x, y};
    const grid g = grid_of(&given);
    const extent longer = extent_max(count_of(mx), count_of(my)),
                 terms = extent_product(count_of(mx), count_of(my));
    const extent room = spline_interpolation_scratch(longer, MAX_LANES);
    double *memory[4];
    if (!check_grid_counts(call, &given, 4) ||
        !check_room(call, longer + 4 > LARGEST_INTEGER ? TOO_LARGE : terms) ||
        !chebport_check_grid_points(call, &g) ||
        !allocate_each(call, 4, (extent[]){g.x.count + 4, g.y.count + 4, terms, room}, memory))
        return;
    *spline = (Nag_2dSpline){mx + 4, memory[0], my + 4, memory[1], memory[2]};
    chebport_interpolate_surface(&g, f, spline->lamda, spline->mu, spline->c, memory[3],
                                 (size_t)room);
    free(memory[3]);
    succeed(call);
}
