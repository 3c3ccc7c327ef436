#include "routines/triangles.h"

#include "check.h"
#include "triangle_oracle.h"

triangles_call prepare_triangles(chebport_int n, const double *x, const double *y,
                                 const double *f) {
    triangles_call c = {.n = n, .m = n, .x = input(x, n), .y = input(y, n), .f = input(f, n)};
    c.px = c.x;
    c.py = c.y;
    c.triang = c.new_triang = integer_output(7 * n);
    c.grads = c.new_grads = output(2 * n);
    c.pf = output(n);
    return c;
}

triangles_call triangulated(chebport_int n, const double *x, const double *y, const double *f) {
    triangles_call c = prepare_triangles(n, x, y, f);
    chebport_int ifail = 1;
    e01saf_(&n, c.x, c.y, c.f, c.new_triang, c.new_grads, &ifail);
    assert_int_equal(ifail, 0);
    accept_outputs();
    c.triang = integer_input(c.new_triang, 7 * n);
    c.grads = input(c.new_grads, 2 * n);
    return at_places(c, n, x, y);
}

triangles_call at_places(triangles_call c, chebport_int m, const double *px, const double *py) {
    c.m = m;
    c.px = input(px, m);
    c.py = input(py, m);
    c.pf = output(m);
    return c;
}

/* Random points; if awkward, a lattice or two lines in two cases of three. */
static samples make_points(chebport_int size, bool awkward) {
    const samples data = {size, uniform_array(size, 1, 3), uniform_array(size, 1, 3),
                          uniform_array(size, -1, 1)};
    const chebport_int rows = size % 3 == 1 ? 2 : (chebport_int)sqrt((double)size) + 1;
    for (chebport_int i = 0; awkward && size % 3 != 0 && i < size; i++) {
        const chebport_int column = i / rows;
        data.x[i] = 1 + 2 * (double)(column * rows) / (double)size;
        data.y[i] = 1 + 2 * (double)(i % rows) / (double)rows;
    }
    return data;
}

static triangles_call make_data(chebport_int size, bool awkward) {
    const samples data = make_points(size, awkward);
    return prepare_triangles(size, data.x, data.y, data.w);
}

/* Each place is a mean of three data points, or if awkward may be anywhere. */
static triangles_call make_surface(chebport_int size, bool awkward) {
    const samples data = make_points(size, awkward);
    const chebport_int m = size % 5 == 0 ? 1 : size;
    double *const px = uniform_array(m, 1, 3), *const py = uniform_array(m, 1, 3);
    for (chebport_int i = 0; i < m && !(awkward && size % 2 == 0); i++) {
        px[i] = (data.x[i] + data.x[(i + 1) % size] + data.x[(i + 2) % size]) / 3;
        py[i] = (data.y[i] + data.y[(i + 1) % size] + data.y[(i + 2) % size]) / 3;
    }
    return at_places(triangulated(size, data.x, data.y, data.w), m, px, py);
}

static void verify_triangles(const void *call) {
    const triangles_call *const c = call;
    assert_string_equal(flaw_in_lists(c->n, c->new_triang), "");
}

/* The length of an array, even if n has been spoilt. */
static chebport_int times_n(int factor, const triangles_call *c) {
    return c->n > 0 && c->n < LARGEST_INT / factor ? factor * c->n : 0;
}

#define POINT_ARGUMENTS(c) A_COUNT((c)->n), ABSCISSAE((c)->x, (c)->n), ABSCISSAE((c)->y, (c)->n)

static argument_list list_e01saf(triangles_call *c) {
    return (argument_list){{POINT_ARGUMENTS(c), REALS(c->f, c->n),
                            RESULT(c->new_grads, times_n(2, c)),
                            RESULT(c->new_triang, times_n(7, c))}};
}

static void call_e01saf(const triangles_call *c, chebport_int *ifail) {
    e01saf_(&c->n, c->x, c->y, c->f, c->new_triang, c->new_grads, ifail);
}

static void twin_e01saf(const triangles_call *c, NagError *fail) {
    e01sjc(c->n, c->x, c->y, c->f, c->new_triang, c->new_grads, fail);
}

ROUTINE(e01saf, triangles_call, make_data, list_e01saf, .last_refusal = 3, .last_error = 3,
        .allocates = true, .verify = verify_triangles);

static argument_list list_e01sbf(triangles_call *c) {
    return (argument_list){{POINT_ARGUMENTS(c), REALS(c->f, c->n),
                            INTEGERS(c->triang, times_n(7, c)), REALS(c->grads, times_n(2, c)),
                            ABSCISSAE(c->px, 1), ABSCISSAE(c->py, 1), RESULT(c->pf, 1)}};
}

static void call_e01sbf(const triangles_call *c, chebport_int *ifail) {
    e01sbf_(&c->n, c->x, c->y, c->f, c->triang, c->grads, c->px, c->py, c->pf, ifail);
}

static void twin_e01sbf(const triangles_call *c, NagError *fail) {
    e01skc(c->n, c->x, c->y, c->f, c->triang, c->grads, *c->px, *c->py, c->pf, fail);
}

ROUTINE(e01sbf, triangles_call, make_surface, list_e01sbf, .last_refusal = 2, .last_error = 3);

static argument_list list_e01eaf(triangles_call *c) {
    return (argument_list){{POINT_ARGUMENTS(c), RESULT(c->new_triang, times_n(7, c))}};
}

static void call_e01eaf(const triangles_call *c, chebport_int *ifail) {
    e01eaf_(&c->n, c->x, c->y, c->new_triang, ifail);
}

static void twin_e01eaf(const triangles_call *c, NagError *fail) {
    e01eac(c->n, c->x, c->y, c->new_triang, fail);
}

ROUTINE(e01eaf, triangles_call, make_data, list_e01eaf, .last_refusal = 3, .last_error = 3,
        .allocates = true, .verify = verify_triangles);

static argument_list list_e01ebf(triangles_call *c) {
    return (argument_list){{POINT_ARGUMENTS(c), REALS(c->f, c->n),
                            INTEGERS(c->triang, times_n(7, c)), A_COUNT(c->m),
                            ABSCISSAE(c->px, c->m), ABSCISSAE(c->py, c->m), RESULT(c->pf, c->m)}};
}

static void call_e01ebf(const triangles_call *c, chebport_int *ifail) {
    e01ebf_(&c->m, &c->n, c->x, c->y, c->f, c->triang, c->px, c->py, c->pf, ifail);
}

static void twin_e01ebf(const triangles_call *c, NagError *fail) {
    e01ebc(c->m, c->n, c->x, c->y, c->f, c->triang, c->px, c->py, c->pf, fail);
}

/* Damage to triang may be found after some values have been written. */
ROUTINE(e01ebf, triangles_call, make_surface, list_e01ebf, .last_refusal = 2, .last_error = 4);
