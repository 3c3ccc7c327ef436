#include "api/rules/surfaces.h"

static const nag_routine self = {"e02caf", BY_REFERENCE};

/* mtot is only a declared size, so it may exceed sum(m). Programs compute nwork by two formulas,
 * and the smaller is the one required here. */
static bool check_lengths(nag_call call, const surface_data *data, chebport_int mtot,
                          chebport_int na, chebport_int nwork) {
    const extent n = data->lines, rows = data->in_x.terms, columns = data->in_y.terms;
    extent total = 0, longest = n;
    for (size_t s = 0; s < data->lines; s++) {
        total = extent_sum(total, (extent)data->points[s]);
        longest = extent_max(longest, (extent)data->points[s]);
    }
    const extent for_terms =
        extent_linear(5, extent_max(rows, columns), extent_product(2 * n, rows + 1));
    return check_size(call, SHORT_ARRAY, "mtot", mtot, "sum(m)", total) &&
           check_size(call, SHORT_ARRAY, "na", na, "(k + 1)(l + 1)",
                      extent_product(rows, columns)) &&
           check_size(call, SHORT_ARRAY, "nwork", nwork,
                      "sum(m) + 2 max(n, max(m)) + 2n(k + 2) + 5(1 + max(k, l))",
                      extent_sum(extent_linear(2, longest, total), for_terms));
}

void e02caf_(const chebport_int m[], const chebport_int *n, const chebport_int *k,
             const chebport_int *l, const double x[], const double y[], const double f[],
             const double w[], const chebport_int *mtot, double a[], const chebport_int *na,
             const double xmin[], const double xmax[], const double nux[],
             const chebport_int *inuxp1, const double nuy[], const chebport_int *inuyp1,
             double work[], const chebport_int *nwork, chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    surface_data data = {.points = m,
                         .y = y,
                         .xmin = xmin,
                         .xmax = xmax,
                         .x = x,
                         .f = f,
                         .w = w,
                         .in_x.factor = nux,
                         .in_y.factor = nuy};
    if (!chebport_check_surface_counts(call, (surface_counts){*n, *k, *l, *inuxp1, *inuyp1},
                                       &data) ||
        !check_lengths(call, &data, *mtot, *na, *nwork) ||
        !chebport_check_surface_points(call, &data))
        return;
    chebport_fit_surface(&data, a, work);
    succeed(call);
}

BARE_SPELLING(e02caf);
