/* The checks of bicubic interpolation and evaluation, in the order that the reference gives. */
#include "api/rules/bicubics.h"

static elements coordinates(const char *name, grid_axis axis) {
    return all_of(name, axis.at, axis.count);
}

/* Refuses a step shorter than 2^-1000 of the table's width, since a slope over it could be beyond
 * the range of double. */
static bool check_steps(nag_call call, elements of) {
    const double least = 0x1p-1000 * of.x[of.end - 1] - 0x1p-1000 * of.x[0];
    for (size_t i = 1; i < of.end; i++)
        if (of.x[i] - of.x[i - 1] < least)
            return FAIL(
                call, FAULT(3, NE_DATA_ILL_CONDITIONED),
                "On entry, %s and %s; beside the width of the table, they are so close that "
                "the system for the coefficients is singular in double.",
                ELEMENT_IS(call, of.name, of.x, i - 1), ELEMENT_IS(call, of.name, of.x, i));
    return true;
}

bool chebport_check_grid_points(nag_call call, const grid *g) {
    const fault disorder = {2, NE_NOT_STRICTLY_INCREASING};
    const elements x = coordinates("x", g->x), y = coordinates("y", g->y);
    return check_increasing(call, disorder, x) && check_increasing(call, disorder, y) &&
           check_steps(call, x) && check_steps(call, y);
}

/* Checks that the knots of one direction do not decrease, and that their range is not empty. */
static bool check_knots(nag_call call, fault disorder, fault empty, int axis, knot_set k) {
    const char *const name = knots_name_in(call, axis);
    return check_not_decreasing(call, disorder, all_of(name, k.t, k.count)) &&
           (interval_is_valid(knot_range(k)) ||
            (chebport_refuse_range(call, empty, name, k.t, k.count), false));
}

static bool check_both_knots(nag_call call, int ifail, const bicubic *s) {
    const fault disorder = {ifail, NE_NOT_INCREASING}, empty = {ifail, NE_END_KNOTS_CONS};
    return check_knots(call, disorder, empty, 0, s->in_x) &&
           check_knots(call, disorder, empty, 1, s->in_y);
}

void chebport_run_bicubic_values(nag_call call, const bicubic_argument *given, chebport_int m,
                                 const double *x, const double *y, double *ff) {
    const fault too_few = {1, NE_INT_ARG_LT}, outside = {3, NE_POINT_OUTSIDE_RECT};
    const bicubic s = bicubic_of(given);
    if (!check_at_least(call, too_few, "m", m, 1) || !check_knot_counts(call, too_few, given) ||
        !check_both_knots(call, 2, &s) ||
        !chebport_check_inside(call, outside, all_of("x", x, (size_t)m), knot_range(s.in_x)) ||
        !chebport_check_inside(call, outside, all_of("y", y, (size_t)m), knot_range(s.in_y)))
        return;
    BEST_KERNEL(bicubic_values)(&s, (size_t)m, x, y, ff);
    succeed(call);
}

static bool check_mesh_axis(nag_call call, elements of, knot_set k) {
    return check_increasing(call, FAULT(4, NE_NOT_STRICTLY_INCREASING), of) &&
           chebport_check_inside(call, FAULT(4, NE_KNOTS_COORD_CONS), of, knot_range(k));
}

void chebport_run_mesh_values(nag_call call, const bicubic_argument *given,
                              const grid_argument *mesh, double *ff) {
    const bicubic s = bicubic_of(given);
    const grid g = grid_of(mesh);
    if (!check_both_knots(call, 3, &s) || !check_mesh_axis(call, coordinates("x", g.x), s.in_x) ||
        !check_mesh_axis(call, coordinates("y", g.y), s.in_y))
        return;
    BEST_KERNEL(bicubic_mesh)(&s, &g, 0, 0, ff);
    succeed(call);
}

static bool check_order(nag_call call, int ifail, const char *name, chebport_int order) {
    return (order >= 0 && order <= 2) ||
           FAIL(call, FAULT(ifail, NE_INT), "On entry, %s = %lld; it must be 0, 1 or 2.", name,
                WHOLE(order));
}

/* Checks the coordinates and knots of one direction of e02dhf. One error number, 5 for x and 6 for
 * y, covers all that can be wrong there. */
static bool check_direction(nag_call call, int axis, elements of, chebport_int count, knot_set k) {
    const fault what = {5 + axis, NE_NOT_STRICTLY_INCREASING};
    return check_not_decreasing(call, what, of) &&
           check_at_least(call, FAULT(what.ifail, NE_INT), count_name_in(call, axis), count, 8) &&
           check_knots(call, what, what, axis, k) &&
           chebport_check_inside(call, what, of, knot_range(k));
}

void chebport_run_mesh_derivatives(nag_call call, const bicubic_argument *given,
                                   const grid_argument *mesh, chebport_int nux, chebport_int nuy,
                                   double *z) {
    const bicubic s = bicubic_of(given);
    const grid g = grid_of(mesh);
    if (!check_order(call, 1, "nux", nux) || !check_order(call, 2, "nuy", nuy) ||
        !check_at_least(call, FAULT(3, NE_INT), "mx", mesh->mx, 1) ||
        !check_at_least(call, FAULT(4, NE_INT), "my", mesh->my, 1) ||
        !check_direction(call, 0, coordinates("x", g.x), given->px, s.in_x) ||
        !check_direction(call, 1, coordinates("y", g.y), given->py, s.in_y))
        return;
    BEST_KERNEL(bicubic_mesh)(&s, &g, (size_t)nux, (size_t)nuy, z);
    succeed(call);
}
