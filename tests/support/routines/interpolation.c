#include "check.h"

hermite guarded_hermite(const hermite *p) {
    return (hermite){p->xmin,
                     p->xmax,
                     p->m,
                     p->n,
                     input(p->x, p->m),
                     input(p->y, p->n),
                     integer_input(p->ip, p->m)};
}

e01aef_call prepare_e01aef(const hermite *p) {
    const chebport_int lwrk = 7 * p->n + 5 * top_order(p) + p->m + 7, liwrk = 2 * p->m + 2;
    return (e01aef_call){guarded_hermite(p),   0, 0, lwrk, liwrk, output(p->n), output(lwrk),
                         integer_output(liwrk)};
}

hermite awkward_hermite(void) {
    const bool high = whole(0, 15) == 1;
    const chebport_int m = whole(1, high ? 2 : 20), most = high ? whole(150, 210) : whole(0, 4);
    const spacing nodes = (spacing)whole(0, 2);
    return random_hermite(nodes, m, high ? most - 20 : 0, most, (data_kind)whole(0, 1), 1, 3);
}

static e01aef_call make_interpolation(chebport_int size, bool awkward) {
    const chebport_int order = size % 3, least_order = size < 14 ? 0 : order;
    const hermite p =
        awkward ? awkward_hermite()
                : random_hermite(CHEBYSHEV, size / (order + 1), least_order, order, SMOOTH, 1, 3);
    e01aef_call c = prepare_e01aef(&p);
    c.itmin = awkward ? whole(0, 3) : 0;
    c.itmax = awkward ? whole(0, 3) : 0;
    return c;
}

static argument_list list_e01aef(e01aef_call *c) {
    /* The orders may have been spoilt, or be more than there are. */
    const bool has_orders = c->p.m > 0 && bytes_from(c->p.ip) >= (size_t)c->p.m * sizeof *c->p.ip;
    const chebport_int orders = has_orders ? smaller(top_order(&c->p), c->lwrk) : 0;
    return (argument_list){
        {HERMITE_ARGUMENTS(c->p), INTEGER(c->p.n), INTEGERS(c->p.ip, c->p.m), INTEGER(c->itmin),
         INTEGER(c->itmax), INTEGER(c->lwrk), INTEGER(c->liwrk), RESULT(c->a, c->p.n),
         RESULT(c->wrk, (chebport_int)fmin(1e6, (double)orders + 1 + (double)c->p.n)),
         RESULT(c->iwrk, 1), WORKSPACE(c->wrk, c->lwrk), WORKSPACE(c->iwrk, c->liwrk)}};
}

static void call_e01aef(const e01aef_call *c, chebport_int *ifail) {
    const hermite *const p = &c->p;
    e01aef_(&p->m, &p->xmin, &p->xmax, p->x, p->y, p->ip, &p->n, &c->itmin, &c->itmax, c->a, c->wrk,
            &c->lwrk, c->iwrk, &c->liwrk, ifail);
}

static void twin_e01aef(const e01aef_call *c, NagError *fail) {
    const hermite *const p = &c->p;
    e01aec(p->m, p->xmin, p->xmax, p->x, p->y, p->ip, c->itmin, c->itmax, c->a, c->wrk, c->iwrk,
           fail);
}

static void indices_are_truly_below_their_limit(const void *call) {
    const e01aef_call *const c = call;
    for (chebport_int j = 0; j < c->p.n; j++)
        assert_true(isfinite(c->a[j]));
    const exact_report report = exact_assessment(&c->p, c->a, c->p.n);
    for (chebport_int k = 0; k <= top_order(&c->p); k++)
        assert_true(report.ratio[k] < 1 + 1e-9 && c->wrk[k] < 1);
}

ROUTINE(e01aef, e01aef_call, make_interpolation, list_e01aef, .last_refusal = 3, .last_error = 5,
        .lengths = " n lwrk liwrk ", .verify = indices_are_truly_below_their_limit);

static e01aef_call make_sensitivity(chebport_int size, bool awkward) {
    return make_interpolation(smaller(size, 300), awkward);
}

static argument_list list_sensitivity(e01aef_call *c) {
    return (argument_list){{HERMITE_ARGUMENTS(c->p), RESULT(c->a, 1)}};
}

static void call_chebport_sensitivity(const e01aef_call *c, chebport_int *status) {
    const hermite *const p = &c->p;
    *status = chebport_sensitivity((size_t)p->m, p->xmin, p->xmax, p->x, p->ip, p->y, c->a);
}

NO_TWIN(chebport_sensitivity);
ROUTINE(chebport_sensitivity, e01aef_call, make_sensitivity, list_sensitivity, .last_refusal = 2,
        .last_error = 2, .has_no_twin = true, .never_prints = true, .allocates = true);
