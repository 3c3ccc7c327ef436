#include "fit/surface.h"
#include "nag/support/points.h"

static bool check_degree(nag_call call, const char *name, chebport_int degree,
                         const char *factor_name, chebport_int factor_terms) {
    return check_at_least(call, 1, name, degree, 0) &&
           ((factor_terms >= 1 && factor_terms - 1 <= degree) ||
            FAIL(call, 1, "On entry, %s = %lld and %s = %lld; %s must lie between 1 and %s + 1.",
                 factor_name, WHOLE(factor_terms), name, WHOLE(degree), factor_name, name));
}

static bool check_line_lengths(nag_call call, const chebport_int *m, chebport_int n, extent least,
                               chebport_int mtot, extent *scratch) {
    extent total = 0, longest = (extent)n;
    for (chebport_int s = 0; s < n; s++) {
        if (m[s] < 0 || (extent)m[s] < least)
            return FAIL(call, 1,
                        "On entry, m(%lld) = %lld; it must be at least k - inuxp1 + 2 = %llu.",
                        WHOLE(s + 1), WHOLE(m[s]), (unsigned long long)least);
        total = extent_sum(total, (extent)m[s]);
        longest = extent_max(longest, (extent)m[s]);
    }
    *scratch = extent_linear(2, longest, total);
    return check_size(call, 1, "mtot", mtot, "sum(m)", total);
}

static extent workspace_needed(extent scratch, extent n, extent k, extent l) {
    const extent per_line = extent_product(2 * n, k + 2);
    return extent_sum(scratch, extent_linear(5, 1 + extent_max(k, l), per_line));
}

/* A check on line s, whose points are first <= i < end. */
typedef bool line_check(nag_call call, const surface_data *data, size_t s, size_t first,
                        size_t end);

static bool check_each_line(nag_call call, const surface_data *data, line_check *check) {
    for (size_t s = 0, first = 0; s < data->lines; first += (size_t)data->points[s++])
        if (!check(call, data, s, first, first + (size_t)data->points[s]))
            return false;
    return true;
}

static bool is_covered(nag_call call, const surface_data *data, size_t s, size_t first,
                       size_t end) {
    const interval range = {data->xmin[s], data->xmax[s]};
    if (!interval_is_valid(range))
        return FAIL(call, 2,
                    "On entry, xmin(%lld) = %s and xmax(%lld) = %s; both must be finite, with "
                    "xmin < xmax.",
                    WHOLE(s + 1), REAL(range.min), WHOLE(s + 1), REAL(range.max));
    return chebport_check_inside(call, 2, "x", data->x, first, end, range);
}

static bool is_in_order(nag_call call, const surface_data *data, size_t s, size_t first,
                        size_t end) {
    return chebport_check_not_decreasing(call, 3, data->x, first, end) &&
           chebport_check_finite(call, 3, "y", data->y, s, s + 1) &&
           (s == 0 || data->y[s - 1] < data->y[s] ||
            FAIL(call, 3, "On entry, y(%lld) = %s and y(%lld) = %s; y must increase.", WHOLE(s),
                 REAL(data->y[s - 1]), WHOLE(s + 1), REAL(data->y[s])));
}

static bool has_enough_points(nag_call call, const surface_data *data, size_t s, size_t first,
                              size_t end) {
    if (!chebport_check_finite(call, 4, "w", data->w, first, end))
        return false;
    const size_t needed = data->in_x.terms - data->in_x.factor_terms + 1;
    const size_t distinct =
        chebport_count_distinct(data->x + first, data->w + first, end - first, NULL, 0, needed);
    return distinct == needed ||
           FAIL(call, 4,
                "On entry, line %lld has %lld distinct x with a nonzero weight; it must have at "
                "least k - inuxp1 + 2 = %lld.",
                WHOLE(s + 1), WHOLE(distinct), WHOLE(needed));
}

static bool check_factor(nag_call call, const char *name, const surface_axis *axis) {
    const size_t terms = axis->factor_terms;
    return terms == 1 ||
           (chebport_check_finite(call, 5, name, axis->factor, 0, terms) &&
            (axis->factor[terms - 1] != 0 ||
             FAIL(call, 5, "On entry, %s(%lld) = 0; a factor's last coefficient must not be 0.",
                  name, WHOLE(terms))));
}

void e02caf_(const chebport_int m[], const chebport_int *n, const chebport_int *k,
             const chebport_int *l, const double x[], const double y[], const double f[],
             const double w[], const chebport_int *mtot, double a[], const chebport_int *na,
             const double xmin[], const double xmax[], const double nux[],
             const chebport_int *inuxp1, const double nuy[], const chebport_int *inuyp1,
             double work[], const chebport_int *nwork, chebport_int *ifail) {
    const nag_call call = {"e02caf", ifail};
    extent scratch;
    if (!check_degree(call, "k", *k, "inuxp1", *inuxp1) ||
        !check_degree(call, "l", *l, "inuyp1", *inuyp1) ||
        !check_size(call, 1, "n", *n, "l - inuyp1 + 2", (extent)*l + 2 - (extent)*inuyp1) ||
        !check_line_lengths(call, m, *n, (extent)*k + 2 - (extent)*inuxp1, *mtot, &scratch) ||
        !check_size(call, 1, "na", *na, "(k + 1)(l + 1)",
                    extent_product((extent)*k + 1, (extent)*l + 1)) ||
        !check_size(call, 1, "nwork", *nwork,
                    "sum(m) + 2 max(n, max(m)) + 2n(k + 2) + 5(1 + max(k, l))",
                    workspace_needed(scratch, (extent)*n, (extent)*k, (extent)*l)))
        return;

    const surface_axis in_x = {(size_t)*k + 1, (size_t)*inuxp1, nux};
    const surface_axis in_y = {(size_t)*l + 1, (size_t)*inuyp1, nuy};
    const surface_data data = {(size_t)*n, m, y, xmin, xmax, x, f, w, in_x, in_y};
    if (!check_each_line(call, &data, is_covered) || !check_each_line(call, &data, is_in_order) ||
        !check_each_line(call, &data, has_enough_points) || !check_factor(call, "nux", &in_x) ||
        !check_factor(call, "nuy", &in_y))
        return;
    chebport_fit_surface(&data, a, work);
    set_ifail(ifail, 0);
}

BARE_SPELLING(e02caf);
