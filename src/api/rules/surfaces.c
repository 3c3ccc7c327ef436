#include "api/rules/surfaces.h"

/* A degree must not be negative, nor below that of the factor in the same variable. */
static bool check_degree(nag_call call, const char *name, chebport_int degree,
                         const char *factor_name, chebport_int factor_terms) {
    return check_at_least(call, FAULT(1, NE_INT), name, degree, 0) &&
           ((factor_terms >= 1 && factor_terms - 1 <= degree) ||
            FAIL(call, FAULT(1, NE_INT_2),
                 "On entry, %s = %lld and %s = %lld; %s must lie between 1 and %s + 1.",
                 factor_name, WHOLE(factor_terms), name, WHOLE(degree), factor_name, name));
}

/* One for each coefficient that the factor leaves free. */
static size_t points_needed(const surface_axis *axis) {
    return axis->terms - axis->factor_terms + 1;
}

bool chebport_check_surface_counts(nag_call call, surface_counts counts, surface_data *data) {
    data->lines = (size_t)counts.n;
    data->in_x.terms = (size_t)counts.k + 1;
    data->in_y.terms = (size_t)counts.l + 1;
    data->in_x.factor_terms = (size_t)counts.inuxp1;
    data->in_y.factor_terms = (size_t)counts.inuyp1;
    if (!check_degree(call, "k", counts.k, "inuxp1", counts.inuxp1) ||
        !check_degree(call, "l", counts.l, "inuyp1", counts.inuyp1) ||
        !check_size(call, FAULT(1, NE_INT_2), "n", counts.n, "l - inuyp1 + 2",
                    points_needed(&data->in_y)))
        return false;
    const size_t least = points_needed(&data->in_x);
    for (size_t s = 0; s < data->lines; s++)
        if (data->points[s] < 0 || (size_t)data->points[s] < least)
            return FAIL(call, FAULT(1, NE_INT_ARRAY),
                        "On entry, %s = %lld; it must be at least k - inuxp1 + 2 = %llu.",
                        ELEMENT(call, "m", s), WHOLE(data->points[s]), (unsigned long long)least);
    return true;
}

/* A check on line s, whose abscissae are x. */
typedef bool line_check(nag_call call, const surface_data *data, size_t s, elements x);

static bool check_each_line(nag_call call, const surface_data *data, line_check *check) {
    for (size_t s = 0, first = 0; s < data->lines; first += (size_t)data->points[s++])
        if (!check(call, data, s, (elements){"x", data->x, first, first + (size_t)data->points[s]}))
            return false;
    return true;
}

/* The line's interval must be valid and hold its points. */
static bool is_covered(nag_call call, const surface_data *data, size_t s, elements x) {
    const interval range = {data->xmin[s], data->xmax[s]};
    if (!interval_is_valid(range))
        return FAIL(call, FAULT(2, NE_REAL_2),
                    "On entry, %s and %s; both must be finite, with xmin < xmax.",
                    ELEMENT_IS(call, "xmin", data->xmin, s),
                    ELEMENT_IS(call, "xmax", data->xmax, s));
    return chebport_check_inside(call, FAULT(2, NE_REAL_3), x, range);
}

static bool is_in_order(nag_call call, const surface_data *data, size_t s, elements x) {
    (void)data, (void)s;
    return check_not_decreasing(call, FAULT(3, NE_REAL_ARRAY), x);
}

static bool has_enough_points(nag_call call, const surface_data *data, size_t s, elements x) {
    const fault too_few = {4, NE_REAL_ARRAY};
    if (!chebport_check_finite(call, too_few, (elements){"w", data->w, x.first, x.end}))
        return false;
    const size_t needed = points_needed(&data->in_x);
    const size_t distinct = chebport_count_distinct(data->x + x.first, data->w + x.first,
                                                    x.end - x.first, NULL, 0, needed);
    return distinct == needed || FAIL(call, too_few,
                                      "On entry, the line at %s has %lld distinct x with a nonzero "
                                      "weight; it must have at "
                                      "least k - inuxp1 + 2 = %lld.",
                                      ELEMENT(call, "y", s), WHOLE(distinct), WHOLE(needed));
}

static bool check_factor(nag_call call, const char *name, const surface_axis *axis) {
    const fault bad_factor = {5, NE_REAL_ARRAY};
    const size_t terms = axis->factor_terms;
    return terms == 1 ||
           (chebport_check_finite(call, bad_factor, all_of(name, axis->factor, terms)) &&
            (axis->factor[terms - 1] != 0 ||
             FAIL(call, bad_factor, "On entry, %s = 0; a factor's last coefficient must not be 0.",
                  ELEMENT(call, name, terms - 1))));
}

bool chebport_check_surface_points(nag_call call, const surface_data *data) {
    return check_each_line(call, data, is_covered) && check_each_line(call, data, is_in_order) &&
           check_increasing(call, FAULT(3, NE_REAL_ARRAY), all_of("y", data->y, data->lines)) &&
           check_each_line(call, data, has_enough_points) &&
           check_factor(call, "nux", &data->in_x) && check_factor(call, "nuy", &data->in_y);
}

bool chebport_check_value_counts(nag_call call, chebport_int mfirst, chebport_int mlast,
                                 chebport_int k, chebport_int l) {
    return check_at_least(call, FAULT(1, NE_INT), "mfirst", mfirst, 1) &&
           check_size(call, FAULT(1, NE_INT_2), "mlast", mlast, "mfirst", (extent)mfirst) &&
           check_at_least(call, FAULT(1, NE_INT), "k", k, 0) &&
           check_at_least(call, FAULT(1, NE_INT), "l", l, 0);
}

bool chebport_check_value_points(nag_call call, const surface *s, elements x, double y) {
    return check_interval(call, 2, "y", s->in_y) &&
           check_value_inside(call, FAULT(2, NE_REAL_3), "y", y, s->in_y) &&
           check_interval(call, 3, "x", s->in_x) &&
           chebport_check_inside(call, FAULT(3, NE_REAL_3), x, s->in_x);
}
