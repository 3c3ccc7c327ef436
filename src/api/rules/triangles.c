#include "api/rules/triangles.h"

#include "api/rules/checks.h"
#include "triangles/cubic.h"
#include "triangles/delaunay.h"
#include "triangles/linear.h"
#include "triangles/slopes.h"

#include <stdlib.h>

#define NO_MEMORY FAULT(-999, NE_ALLOC_FAIL)

static bool check_count(nag_call call, const triangle_data *data) {
    return check_at_least(call, FAULT(1, NE_INT), data->count_name, data->count, 3);
}

static mesh mesh_of(const triangle_data *data, const chebport_int *triang) {
    return (mesh){(size_t)data->count, data->x, data->y, triang};
}

/* Refuses a count that is too large, before any array is read to such a length. */
static bool check_not_too_many(nag_call call, const triangle_data *data) {
    return data->count <= MOST_POINTS_TO_TRIANGULATE ||
           FAIL(call, NO_MEMORY, "On entry, %s = %lld is too large; the limit is %d points.",
                data->count_name, WHOLE(data->count), MOST_POINTS_TO_TRIANGULATE);
}

static bool check_points_span_an_area(nag_call call, const mesh *t) {
    const fault what = FAULT(2, NE_ALL_DATA_COLLINEAR);
    return chebport_check_finite(call, what, all_of("x", t->x, t->m)) &&
           chebport_check_finite(call, what, all_of("y", t->y, t->m)) &&
           (!chebport_are_collinear(t->m, t->x, t->y) ||
            FAIL(call, what, "On entry, all %lld points lie on one line, so they make no triangle.",
                 WHOLE(t->m)));
}

static void refuse_repeat(nag_call call, const mesh *t, size_t i, size_t j) {
    chebport_fail(call, FAULT(3, NE_DATA_NOT_UNIQUE),
                  "On entry, (%s, %s) and (%s, %s) are both (%s, %s); the points must be distinct.",
                  ELEMENT(call, "x", i), ELEMENT(call, "y", i), ELEMENT(call, "x", j),
                  ELEMENT(call, "y", j), REAL(t->x[i]), REAL(t->y[i]));
}

void chebport_run_triangulation(nag_call call, const triangle_data *data, chebport_int *triang,
                                double *grads) {
    const mesh t = mesh_of(data, triang);
    if (!check_count(call, data) || !check_not_too_many(call, data) ||
        !check_points_span_an_area(call, &t))
        return;

    /* One block holds the scratch of each method in turn, and then the order that they share. */
    const size_t scratch_bytes = (size_t)extent_max(chebport_triangulation_bytes(),
                                                    grads != NULL ? chebport_slopes_bytes() : 0);
    const size_t bytes_per_point = scratch_bytes + sizeof(uint32_t);
    char *const scratch = malloc(t.m * bytes_per_point);
    if (scratch == NULL) {
        chebport_fail(call, NO_MEMORY, "There is no memory for %lld bytes.",
                      WHOLE(t.m * bytes_per_point));
        return;
    }
    uint32_t *const order = (void *)(scratch + t.m * scratch_bytes);
    size_t repeated[2];
    const bool distinct = chebport_triangulate(t.m, t.x, t.y, triang, order, repeated, scratch);
    if (distinct && grads != NULL)
        chebport_least_bending_slopes(&t, data->f, order, grads, scratch);
    free(scratch);
    if (distinct)
        succeed(call);
    else
        refuse_repeat(call, &t, repeated[0], repeated[1]);
}

static void refuse_triang(nag_call call, int ifail, const char *maker) {
    chebport_fail(call, FAULT(ifail, NE_TRIANG_INVALID),
                  "On entry, triang is not a triangulation of these points. It must be the integer "
                  "array from %s, unchanged, with the same points.",
                  maker);
}

static void warn_of_place(nag_call call, int ifail, const char *x_name, const char *y_name, point p,
                          const char *outside) {
    chebport_fail(call, FAULT(ifail, NW_VALUE_EXTRAPOLATED), "On entry, (%s, %s) = (%s, %s) %s.",
                  x_name, y_name, REAL(p.x), REAL(p.y),
                  is_finite_point(p) ? outside : "is not finite, so the value there is NaN");
}

void chebport_run_cubic_on_triangles(nag_call call, const triangle_data *data,
                                     const chebport_int *triang, const double *grads, double px,
                                     double py, double *pf) {
    if (!check_count(call, data))
        return;
    const mesh t = mesh_of(data, triang);
    const point p = {px, py};
    const whereabouts is = chebport_starts_as_a_mesh(&t)
                               ? chebport_clough_tocher_value(&t, data->f, grads, p, pf)
                               : DAMAGED;
    if (is == INSIDE)
        succeed(call);
    else if (is == DAMAGED)
        refuse_triang(call, 2, named(call, "e01saf", "e01sjc"));
    else
        warn_of_place(call, 3, "px", "py", p,
                      "lies outside the convex hull of the data. The value is extrapolated, and "
                      "may be unreliable");
}

void chebport_run_linear_on_triangles(nag_call call, const triangle_data *data,
                                      const chebport_int *triang, chebport_int m, const double *px,
                                      const double *py, double *pf) {
    if (!check_count(call, data) || !check_at_least(call, FAULT(2, NE_INT), "m", m, 1))
        return;
    const mesh t = mesh_of(data, triang);
    size_t i = 0;
    const whereabouts is = chebport_starts_as_a_mesh(&t)
                               ? chebport_planar_values(&t, data->f, (size_t)m, px, py, pf, &i)
                               : DAMAGED;
    if (is == INSIDE)
        succeed(call);
    else if (is == DAMAGED)
        refuse_triang(call, 3, named(call, "e01eaf", "e01eac"));
    else
        warn_of_place(call, 4, ELEMENT(call, "px", i), ELEMENT(call, "py", i),
                      (point){px[i], py[i]},
                      "lies outside the convex hull of the data. Every result is computed, but "
                      "outside the hull it is the f of the nearest data point");
}
