#include "check.h"

e02caf_call prepare_e02caf(const lines *data, chebport_int k, chebport_int l) {
    const chebport_int n = data->n, mtot = data->points.m;
    e02caf_call c = {.n = n, .k = k, .l = l, .mtot = mtot, .inuxp1 = 1, .inuyp1 = 1};
    c.na = (k + 1) * (l + 1);
    chebport_int longest = n;
    for (chebport_int s = 0; s < n; s++)
        longest = larger(longest, data->m[s]);
    c.nwork = mtot + 2 * longest + 2 * n * (k + 2) + 5 * (1 + larger(k, l));
    c.m = integer_input(data->m, n);
    c.x = input(data->points.x, mtot);
    c.f = input(data->points.y, mtot);
    c.w = input(data->points.w, mtot);
    c.y = input(data->y, n);
    c.xmin = input(data->xmin, n);
    c.xmax = input(data->xmax, n);
    c.nux = c.nuy = input(data->y, 0);
    c.a = output(c.na);
    c.work = output(c.nwork);
    return c;
}

static e02caf_call make_surface_fit(chebport_int size, bool awkward) {
    const chebport_int k = awkward ? whole(0, 4) : 2, l = awkward ? whole(0, 3) : size % 3;
    const chebport_int n = awkward ? whole(1, 6) : 4;
    const lines data = noisy_lines(n, awkward ? 1 + size % 6 : size);
    e02caf_call c = prepare_e02caf(&data, k, l);
    c.inuxp1 = whole(1, k + 1);
    c.inuyp1 = whole(1, l + 1);
    c.nux = input(uniform_array(c.inuxp1, 0.5, 1), c.inuxp1);
    c.nuy = input(uniform_array(c.inuyp1, 0.5, 1), c.inuyp1);
    return c;
}

static argument_list list_e02caf(e02caf_call *c) {
    return (argument_list){
        {A_COUNT(c->n), INTEGER(c->k), INTEGER(c->l), INTEGER(c->mtot), INTEGER(c->na),
         INTEGER(c->inuxp1), INTEGER(c->inuyp1), INTEGER(c->nwork), INTEGERS(c->m, c->n),
         ABSCISSAE(c->x, c->mtot), ABSCISSAE(c->xmin, c->n), ABSCISSAE(c->xmax, c->n),
         REALS(c->y, c->n), REALS(c->f, c->mtot), REALS(c->w, c->mtot), REALS(c->nux, c->inuxp1),
         REALS(c->nuy, c->inuyp1), RESULT(c->a, c->na), WORKSPACE(c->work, c->nwork)}};
}

static void call_e02caf(const e02caf_call *c, chebport_int *ifail) {
    e02caf_(c->m, &c->n, &c->k, &c->l, c->x, c->y, c->f, c->w, &c->mtot, c->a, &c->na, c->xmin,
            c->xmax, c->nux, &c->inuxp1, c->nuy, &c->inuyp1, c->work, &c->nwork, ifail);
}

static void twin_e02caf(const e02caf_call *c, NagError *fail) {
    e02cac(c->m, c->n, c->k, c->l, c->x, c->y, c->f, c->w, c->a, c->xmin, c->xmax,
           c->inuxp1 == 1 ? NULL : c->nux, c->inuxp1, c->inuyp1 == 1 ? NULL : c->nuy, c->inuyp1,
           fail);
}

ROUTINE(e02caf, e02caf_call, make_surface_fit, list_e02caf, .last_refusal = 5, .last_error = 5,
        .lengths = " mtot na nwork ");

e02cbf_call prepare_e02cbf(const double *a, chebport_int k, chebport_int l, const double *x,
                           chebport_int points) {
    const chebport_int na = (k + 1) * (l + 1);
    return (e02cbf_call){1,
                         points,
                         k,
                         l,
                         na,
                         k + 1,
                         -1,
                         1,
                         0,
                         -1,
                         1,
                         input(x, points),
                         input(a, na),
                         output(points),
                         output(k + 1)};
}

static e02cbf_call make_surface_values(chebport_int size, bool awkward) {
    const chebport_int k = whole(awkward ? 0 : 2, 15), l = whole(0, 7);
    const double *const a = uniform_array((k + 1) * (l + 1), -1, 1);
    e02cbf_call c = prepare_e02cbf(a, k, l, uniform_array(size, 1, 3), size);
    c.mfirst = whole(1, 3);
    c.xmin = 1;
    c.xmax = c.ymax = 3;
    c.y = uniform(1, 3);
    return c;
}

static argument_list list_e02cbf(e02cbf_call *c) {
    return (argument_list){{A_COUNT(c->mlast), INTEGER(c->mfirst), INTEGER(c->k), INTEGER(c->l),
                            INTEGER(c->na), INTEGER(c->nwork), PLACE(c->xmin), PLACE(c->xmax),
                            PLACE(c->y), PLACE(c->ymin), PLACE(c->ymax), ABSCISSAE(c->x, c->mlast),
                            REALS(c->a, c->na), RESULT(c->ff, c->mlast),
                            WORKSPACE(c->work, c->nwork)}};
}

static void call_e02cbf(const e02cbf_call *c, chebport_int *ifail) {
    e02cbf_(&c->mfirst, &c->mlast, &c->k, &c->l, c->x, &c->xmin, &c->xmax, &c->y, &c->ymin,
            &c->ymax, c->ff, c->a, &c->na, c->work, &c->nwork, ifail);
}

static void twin_e02cbf(const e02cbf_call *c, NagError *fail) {
    e02cbc(c->mfirst, c->mlast, c->k, c->l, c->x, c->xmin, c->xmax, c->y, c->ymin, c->ymax, c->ff,
           c->a, fail);
}

ROUTINE(e02cbf, e02cbf_call, make_surface_values, list_e02cbf, .last_refusal = 3, .last_error = 3,
        .lengths = " na nwork ");
