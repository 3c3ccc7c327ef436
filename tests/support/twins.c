#include "twins.h"

#include <string.h>

static void transpose(double *a, Integer size) {
    for (Integer i = 0; i < size; i++) {
        for (Integer j = 0; j < i; j++) {
            double below;
            memcpy(&below, &a[i + j * size], sizeof below);
            memcpy(&a[i + j * size], &a[j + i * size], sizeof below);
            memcpy(&a[j + i * size], &below, sizeof below);
        }
    }
}

static void fit(const fit_call *c, NagError *fail) {
    transpose(c->a, c->lda);
    e02adc(c->m, c->kplus1, c->lda, c->x, c->y, c->w, c->a, c->s, fail);
    transpose(c->a, c->lda);
}

static void fit_with_constraints(fit_call *c, NagError *fail) {
    const hermite *const f = &c->fixed;
    const Nag_OrderType order = c->m % 2 ? Nag_RowMajor : Nag_ColMajor;
    transpose(c->a, order == Nag_RowMajor ? c->lda : 0);
    e02agc(order, c->m, c->kplus1 - 1, f->xmin, f->xmax, c->x, c->y, c->w, f->m, f->x, f->y, f->ip,
           c->a, c->s, &c->np1, c->work + 2 * (f->n + 1) + 3 * (c->m + c->kplus1), fail);
    transpose(c->a, order == Nag_RowMajor ? c->lda : 0);
    c->np1++;
}

static void build_spline(const spline_build *c, NagError *fail) {
    Nag_Spline spline = {c->w != NULL ? c->ncap7 : 0, c->w != NULL ? c->lamda : NULL, NULL};
    if (c->w != NULL)
        e02bac(c->m, c->x, c->y, c->w, c->ss, &spline, fail);
    else
        e01bac(c->m, c->x, c->y, &spline, fail);
    if (spline.c != NULL) {
        memmove(c->lamda, spline.lamda, (size_t)spline.n * sizeof *c->lamda);
        memcpy(c->c, spline.c, (size_t)(spline.n - 4) * sizeof *c->c);
    }
    NAG_FREE(spline.c);
    if (c->w == NULL)
        NAG_FREE(spline.lamda);
}

static void run_cubic_twin(workload *w, int which, NagError *fail) {
    Nag_Spline spline = {w->spline.ncap7, w->spline.lamda, w->spline.c};
    const monotone_call *const c = &w->monotone;
    if (which < 2)
        build_spline(which == 0 ? &w->spline : &w->spline_fit, fail);
    else if (which == 2)
        e02bbc(w->on_spline.x, &w->on_spline.value, &spline, fail);
    else if (which == 3)
        e02bcc(Nag_LeftDerivs, w->on_spline.x, w->on_spline.out, &spline, fail);
    else if (which == 4)
        e02bdc(&spline, w->under_spline.out, fail);
    else if (which == 5)
        e01bec(c->n, c->x, c->f, c->new_d, fail);
    else if (which == 6)
        e01bfc(c->n, c->x, c->f, c->d, c->m, w->monotone_values.px, w->monotone_values.pf, fail);
    else if (which == 7)
        e01bgc(c->n, c->x, c->f, c->d, c->m, c->px, c->pf, c->pd, fail);
    else
        e01bhc(c->n, c->x, c->f, c->d, c->a, c->b, c->pint, fail);
}

void run_twin(workload *w, int which, NagError *fail) {
    const hermite *const p = &w->interpolate.p;
    series_call *const d = &w->derivative, *const i = &w->integral, *const v = &w->value;
    const e02caf_call *const s = &w->surface;
    const e02cbf_call *const on = &w->on_surface;
    if (which == 0)
        e01aec(p->m, p->xmin, p->xmax, p->x, p->y, p->ip, 0, 0, w->interpolate.a,
               w->interpolate.wrk, w->interpolate.iwrk, fail);
    else if (which <= 2)
        fit(which == 1 ? &w->fit : &w->pinned_fit, fail);
    else if (which == 3)
        fit_with_constraints(&w->constrained_fit, fail);
    else if (which == 4)
        e02aec(v->np1, v->a, 0.3, v->out, fail);
    else if (which == 5)
        e02afc(v->np1, v->a, w->transform, fail);
    else if (which == 6)
        e02ahc(d->np1 - 1, d->xmin, d->xmax, d->a, d->ia1, &d->value, d->out, d->out_stride, fail);
    else if (which == 7)
        e02ajc(i->np1 - 1, i->xmin, i->xmax, i->a, i->ia1, i->value, i->out, i->out_stride, fail);
    else if (which == 8)
        e02akc(v->np1 - 1, v->xmin, v->xmax, v->a, v->ia1, v->x, &v->value, fail);
    else if (which == 9)
        e02cac(s->m, s->n, s->k, s->l, s->x, s->y, s->f, s->w, s->a, s->xmin, s->xmax, NULL, 1,
               NULL, 1, fail);
    else if (which == 10)
        e02cbc(1, on->mlast, on->k, on->l, on->x, -1, 1, on->y, -1, 1, on->ff, on->a, fail);
    else
        run_cubic_twin(w, which - 11, fail);
}

bool run_twins(workload *w) {
    NagError fail;
    INIT_FAIL(fail);
    for (int which = 0; which < TWIN_CALLS && fail.code == NE_NOERROR; which++)
        run_twin(w, which, &fail);
    const size_t size = (size_t)w->value.np1;
    return fail.code == NE_NOERROR &&
           chebport_eval_many(size, w->value.a, 1, 3, size, w->fit.x, w->batch) == 0;
}
