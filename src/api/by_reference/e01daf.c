#include "api/rules/bicubics.h"

static const nag_routine self = {"e01daf", BY_REFERENCE};

void e01daf_(const chebport_int *mx, const chebport_int *my, const double x[], const double y[],
             const double f[], chebport_int *px, chebport_int *py, double lamda[], double mu[],
             double c[], double wrk[], chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    const grid_argument given = {*mx, *my, x, y};
    const grid g = grid_of(&given);
    if (!check_grid_counts(call, &given, 4) || !chebport_check_grid_points(call, &g))
        return;
    chebport_interpolate_surface(&g, f, lamda, mu, c, wrk, (g.x.count + 6) * (g.y.count + 6));
    *px = given.mx + 4;
    *py = given.my + 4;
    succeed(call);
}

BARE_SPELLING(e01daf);
