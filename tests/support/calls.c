#include "calls.h"

#include <math.h>

static chebport_int larger(chebport_int a, chebport_int b) { return a > b ? a : b; }

static hermite guarded_hermite(const hermite *p) {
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

chebport_int run_e01aef(const e01aef_call *c) {
    const hermite *const p = &c->p;
    chebport_int ifail = -1;
    e01aef_(&p->m, &p->xmin, &p->xmax, p->x, p->y, p->ip, &p->n, &c->itmin, &c->itmax, c->a, c->wrk,
            &c->lwrk, c->iwrk, &c->liwrk, &ifail);
    return ifail;
}

series_call prepare_series(const double *a, chebport_int terms, chebport_int stride,
                           chebport_int out_terms, chebport_int out_stride, double xmin,
                           double xmax) {
    const chebport_int la = 1 + (terms - 1) * stride, length = 1 + (out_terms - 1) * out_stride;
    double *const spread = temporary(la, sizeof *spread);
    for (chebport_int i = 0; i < la; i++)
        spread[i] = i % stride == 0 ? a[i / stride] : NAN;
    return (series_call){terms, stride, la,  out_stride,        length,        xmin,
                         xmax,  xmin,   777, input(spread, la), output(length)};
}

chebport_int run_e02ahf(series_call *c) {
    chebport_int ifail = -1;
    e02ahf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->value, c->out, &c->out_stride,
            &c->out_length, &ifail);
    return ifail;
}

chebport_int run_e02ajf(series_call *c) {
    chebport_int ifail = -1;
    e02ajf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->value, c->out, &c->out_stride,
            &c->out_length, &ifail);
    return ifail;
}

chebport_int run_e02akf(series_call *c) {
    chebport_int ifail = -1;
    e02akf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->x, &c->value, &ifail);
    return ifail;
}

static fit_call prepare_fit(const samples *data, chebport_int kplus1, chebport_int lda) {
    fit_call c = {.m = data->m, .kplus1 = kplus1, .lda = lda, .np1 = -1};
    c.x = input(data->x, c.m);
    c.y = input(data->y, c.m);
    c.w = input(data->w, c.m);
    c.a = output(lda * kplus1);
    c.s = output(kplus1);
    return c;
}

fit_call prepare_e02adf(const samples *data, chebport_int kplus1, chebport_int lda) {
    fit_call c = prepare_fit(data, kplus1, lda);
    c.work = output(3 * c.m);
    c.work2 = output(2 * kplus1);
    return c;
}

fit_call prepare_e02agf(const samples *data, const hermite *fixed, chebport_int kplus1,
                        chebport_int lda) {
    fit_call c = prepare_fit(data, kplus1, lda);
    const chebport_int n = fixed->n;
    c.fixed = guarded_hermite(fixed);
    c.lwrk = larger(4 * c.m + 3 * kplus1, 8 * n + 5 * top_order(fixed) + fixed->m + 10) + 2 * n + 2;
    c.liwrk = 2 * fixed->m + 2;
    c.work = output(c.lwrk);
    c.iwrk = integer_output(c.liwrk);
    return c;
}

chebport_int run_e02adf(const fit_call *c) {
    chebport_int ifail = -1;
    e02adf_(&c->m, &c->kplus1, &c->lda, c->x, c->y, c->w, c->work, c->work2, c->a, c->s, &ifail);
    return ifail;
}

chebport_int run_e02agf(fit_call *c) {
    const hermite *const f = &c->fixed;
    chebport_int ifail = -1;
    e02agf_(&c->m, &c->kplus1, &c->lda, &f->xmin, &f->xmax, c->x, c->y, c->w, &f->m, f->x, f->y,
            &f->n, f->ip, c->a, c->s, &c->np1, c->work, &c->lwrk, c->iwrk, &c->liwrk, &ifail);
    return ifail;
}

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

chebport_int run_e02caf(const e02caf_call *c) {
    chebport_int ifail = -1;
    e02caf_(c->m, &c->n, &c->k, &c->l, c->x, c->y, c->f, c->w, &c->mtot, c->a, &c->na, c->xmin,
            c->xmax, c->nux, &c->inuxp1, c->nuy, &c->inuyp1, c->work, &c->nwork, &ifail);
    return ifail;
}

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

chebport_int run_e02cbf(const e02cbf_call *c) {
    chebport_int ifail = -1;
    e02cbf_(&c->mfirst, &c->mlast, &c->k, &c->l, c->x, &c->xmin, &c->xmax, &c->y, &c->ymin,
            &c->ymax, c->ff, c->a, &c->na, c->work, &c->nwork, &ifail);
    return ifail;
}
