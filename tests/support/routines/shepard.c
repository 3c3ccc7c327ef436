#include "routines/shepard.h"

#include "check.h"

point_list uniform_points(chebport_int d, chebport_int count, double low, double high) {
    return (point_list){d, count, uniform_array(d * count, low, high)};
}

static chebport_int arrays_of(const shepard_call *c) { return c->pair == PAIR_ANY ? 1 : c->d; }

/* Copies points into the arrays that the pair takes, and returns the length of each. */
static chebport_int store(const shepard_call *c, point_list points, const double *arrays[3]) {
    const chebport_int count = arrays_of(c), length = points.count * points.d / count;
    double *const copy = temporary(length, sizeof *copy);
    for (chebport_int a = 0; a < count; a++) {
        for (chebport_int i = 0; i < length; i++)
            copy[i] = points.x[i * count + a];
        arrays[a] = input(copy, length);
    }
    return length;
}

shepard_call prepare_shepard(shepard_pair pair, point_list nodes, const double *f) {
    const chebport_int d = nodes.d, m = nodes.count;
    shepard_call c = {pair, d, m, .f = input(f, m)};
    c.liq = c.length.iq = 2 * m + 1;
    c.lrq = c.length.rq = (d + 1) * (d + 2) / 2 * m + 2 * d + 1;
    c.length.x = store(&c, nodes, c.x);
    c.new_iq = integer_output(c.liq);
    c.new_rq = output(c.lrq);
    return c;
}

static void add_outputs(shepard_call *c) {
    c->q = output(c->n);
    for (chebport_int a = 0; a < arrays_of(c); a++)
        c->gradient[a] = output(c->length.u);
}

shepard_call prepare_shepard_values(const shepard_call *built, point_list points) {
    shepard_call c = *built;
    accept_outputs();
    c.iq = integer_input(c.new_iq, c.length.iq);
    c.rq = input(c.new_rq, c.length.rq);
    c.n = points.count;
    c.length.u = store(&c, points, c.u);
    add_outputs(&c);
    return c;
}

double shepard_slope(const shepard_call *c, chebport_int i, chebport_int a) {
    return c->pair == PAIR_ANY ? c->gradient[0][i * c->d + a] : c->gradient[a][i];
}

static void call_e01sgf(const shepard_call *c, chebport_int *ifail) {
    e01sgf_(&c->m, c->x[0], c->x[1], c->f, &c->nw, &c->nq, c->new_iq, &c->liq, c->new_rq, &c->lrq,
            ifail);
}

static void twin_e01sgf(const shepard_call *c, NagError *fail) {
    e01sgc(c->m, c->x[0], c->x[1], c->f, c->nw, c->nq, c->new_iq, c->new_rq, fail);
}

static void call_e01shf(const shepard_call *c, chebport_int *ifail) {
    e01shf_(&c->m, c->x[0], c->x[1], c->f, c->iq, &c->liq, c->rq, &c->lrq, &c->n, c->u[0], c->u[1],
            c->q, c->gradient[0], c->gradient[1], ifail);
}

static void twin_e01shf(const shepard_call *c, NagError *fail) {
    e01shc(c->m, c->x[0], c->x[1], c->f, c->iq, c->rq, c->n, c->u[0], c->u[1], c->q, c->gradient[0],
           c->gradient[1], fail);
}

static void call_e01tgf(const shepard_call *c, chebport_int *ifail) {
    e01tgf_(&c->m, c->x[0], c->x[1], c->x[2], c->f, &c->nw, &c->nq, c->new_iq, &c->liq, c->new_rq,
            &c->lrq, ifail);
}

static void twin_e01tgf(const shepard_call *c, NagError *fail) {
    e01tgc(c->m, c->x[0], c->x[1], c->x[2], c->f, c->nw, c->nq, c->new_iq, c->new_rq, fail);
}

static void call_e01thf(const shepard_call *c, chebport_int *ifail) {
    e01thf_(&c->m, c->x[0], c->x[1], c->x[2], c->f, c->iq, &c->liq, c->rq, &c->lrq, &c->n, c->u[0],
            c->u[1], c->u[2], c->q, c->gradient[0], c->gradient[1], c->gradient[2], ifail);
}

static void twin_e01thf(const shepard_call *c, NagError *fail) {
    e01thc(c->m, c->x[0], c->x[1], c->x[2], c->f, c->iq, c->rq, c->n, c->u[0], c->u[1], c->u[2],
           c->q, c->gradient[0], c->gradient[1], c->gradient[2], fail);
}

static void call_e01zmf(const shepard_call *c, chebport_int *ifail) {
    e01zmf_(&c->d, &c->m, c->x[0], c->f, &c->nw, &c->nq, c->new_iq, c->new_rq, ifail);
}

static void twin_e01zmf(const shepard_call *c, NagError *fail) {
    e01zmc(c->d, c->m, c->x[0], c->f, c->nw, c->nq, c->new_iq, c->new_rq, fail);
}

static void call_e01znf(const shepard_call *c, chebport_int *ifail) {
    e01znf_(&c->d, &c->m, c->x[0], c->f, c->iq, c->rq, &c->n, c->u[0], c->q, c->gradient[0], ifail);
}

static void twin_e01znf(const shepard_call *c, NagError *fail) {
    e01znc(c->d, c->m, c->x[0], c->f, c->iq, c->rq, c->n, c->u[0], c->q, c->gradient[0], fail);
}

/* Random nodes. An awkward problem has its own nw and nq, and may have its nodes on a few tracks,
 * on part of a lattice, or with some in a tight cluster. */
static point_list make_nodes(chebport_int d, chebport_int size, bool awkward) {
    const point_list nodes = uniform_points(d, d * (d + 3) / 2 + size, 1, 3);
    const chebport_int layout = awkward ? whole(0, 3) : 0, side = 3 + size / (d * d * d);
    for (chebport_int i = 0; i < nodes.count; i++) {
        double *const x = nodes.x + i * d;
        if (layout == 1)
            x[0] = 1 + (double)(i % 3);
        for (chebport_int a = 0, rest = i; layout == 2 && a < d; a++, rest /= side)
            x[a] = 1 + (double)(a < d - 1 ? rest % side : rest) / (double)side;
        for (chebport_int a = 0; layout == 3 && i % 2 == 0 && a < d; a++)
            x[a] = 2 + 1e-7 * x[a];
    }
    return nodes;
}

static shepard_call make_problem(shepard_pair pair, point_list nodes, bool awkward) {
    shepard_call c = prepare_shepard(pair, nodes, uniform_array(nodes.count, -1, 1));
    if (awkward) {
        c.nw = whole(1, smaller(c.m - 1, 40));
        c.nq = whole(c.d * (c.d + 3) / 2, smaller(c.m - 1, 40));
    }
    return c;
}

static chebport_int dimension_for(shepard_pair pair, chebport_int size) {
    return pair == PAIR_2D ? 2 : pair == PAIR_3D ? 3 : size < 40 ? 2 + size % 3 : 2;
}

static shepard_call make_build(shepard_pair pair, chebport_int size, bool awkward) {
    return make_problem(pair, make_nodes(dimension_for(pair, size), size, awkward), awkward);
}

/* The points are at nodes, or beside them. */
static shepard_call make_values(shepard_pair pair, chebport_int size, bool awkward) {
    const point_list nodes = make_nodes(dimension_for(pair, size), size, awkward);
    const shepard_call built = make_problem(pair, nodes, awkward);
    chebport_int ifail = 1;
    (pair == PAIR_2D ? call_e01sgf : pair == PAIR_3D ? call_e01tgf : call_e01zmf)(&built, &ifail);
    const point_list points = uniform_points(nodes.d, 1 + size % 7, -0.02, 0.02);
    const double nearness[] = {1e-7, 0, 1};
    for (chebport_int i = 0; i < points.count; i++)
        for (chebport_int at = i * nodes.d; at < (i + 1) * nodes.d; at++)
            points.x[at] = nodes.x[at] + nearness[i % 3] * points.x[at];
    return prepare_shepard_values(&built, points);
}

/* Appends to a list. */
static void add(argument_list *list, argument next) {
    argument *end = list->each;
    while (end->kind != END_OF_ARGUMENTS)
        end++;
    *end = next;
}

/* Coordinates count as plain reals, so that an evaluator's usually stay as they were built. */
static argument_list list_data(shepard_call *c) {
    argument_list list = {{REALS(c->f, c->length.iq / 2), A_COUNT(c->m)}};
    for (chebport_int a = 0; a < arrays_of(c); a++)
        add(&list, (argument)REALS(c->x[a], c->length.x));
    if (c->pair == PAIR_ANY) {
        add(&list, (argument)A_COUNT(c->d));
    } else {
        add(&list, (argument)INTEGER(c->liq));
        add(&list, (argument)INTEGER(c->lrq));
    }
    return list;
}

static argument_list list_build(shepard_call *c) {
    argument_list list = list_data(c);
    add(&list, (argument)INTEGER(c->nw));
    add(&list, (argument)INTEGER(c->nq));
    add(&list, (argument)RESULT(c->new_rq, c->length.rq));
    add(&list, (argument)RESULT(c->new_iq, c->length.iq));
    return list;
}

static argument_list list_values(shepard_call *c) {
    argument_list list = list_data(c);
    add(&list, (argument)INTEGERS(c->iq, c->length.iq));
    add(&list, (argument)REALS(c->rq, c->length.rq));
    add(&list, (argument)A_COUNT(c->n));
    add(&list, (argument)RESULT(c->q, c->n));
    for (chebport_int a = 0; a < arrays_of(c); a++) {
        add(&list, (argument)REALS(c->u[a], c->length.u));
        add(&list, (argument)RESULT(c->gradient[a], c->length.u));
    }
    return list;
}

/* Whatever was built, however extreme, meets its data exactly. */
static void meets_the_data(const void *call) {
    shepard_call c = *(const shepard_call *)call;
    c.iq = c.new_iq;
    c.rq = c.new_rq;
    c.n = c.m;
    c.length.u = c.length.x;
    memcpy(c.u, c.x, sizeof c.u);
    add_outputs(&c);
    chebport_int ifail = 1;
    (c.pair == PAIR_2D ? call_e01shf : c.pair == PAIR_3D ? call_e01thf : call_e01znf)(&c, &ifail);
    assert_int_equal(ifail, 0);
    for (chebport_int i = 0; i < c.m; i++)
        assert_true(isfinite(c.f[i]) ? c.q[i] == c.f[i] : isnan(c.q[i]));
}

#define MAKER(name, make, pair)                                                                    \
    static shepard_call make_##name(chebport_int size, bool awkward) {                             \
        return make(pair, size, awkward);                                                          \
    }                                                                                              \
    struct name##_has_a_maker

MAKER(e01sgf, make_build, PAIR_2D);
MAKER(e01tgf, make_build, PAIR_3D);
MAKER(e01zmf, make_build, PAIR_ANY);
MAKER(e01shf, make_values, PAIR_2D);
MAKER(e01thf, make_values, PAIR_3D);
MAKER(e01znf, make_values, PAIR_ANY);

#define BUILDER .last_refusal = 1, .last_error = 3, .lengths = " liq lrq ", .verify = meets_the_data
#define EVALUATOR .last_refusal = 2, .last_error = 3, .lengths = " liq lrq "

ROUTINE(e01sgf, shepard_call, make_e01sgf, list_build, BUILDER);
ROUTINE(e01tgf, shepard_call, make_e01tgf, list_build, BUILDER);
ROUTINE(e01zmf, shepard_call, make_e01zmf, list_build, BUILDER);
ROUTINE(e01shf, shepard_call, make_e01shf, list_values, EVALUATOR);
ROUTINE(e01thf, shepard_call, make_e01thf, list_values, EVALUATOR);
ROUTINE(e01znf, shepard_call, make_e01znf, list_values, EVALUATOR);

chebport_int run_shepard_build(const shepard_call *c) {
    return (c->pair == PAIR_2D ? run_e01sgf : c->pair == PAIR_3D ? run_e01tgf : run_e01zmf)(c);
}

chebport_int run_shepard_values(const shepard_call *c) {
    return (c->pair == PAIR_2D ? run_e01shf : c->pair == PAIR_3D ? run_e01thf : run_e01znf)(c);
}
