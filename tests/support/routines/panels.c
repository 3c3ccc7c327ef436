#include "check.h"

scattered_samples noisy_scatter(chebport_int m) {
    double *const x = uniform_array(m, 1, 3), *const y = uniform_array(m, 1, 3),
                  *const f = uniform_array(m, -0.1, 0.1);
    x[0] = y[1] = 1;
    x[1] = y[0] = 3;
    for (chebport_int i = 0; i < m; i++)
        f[i] += sin(2 * x[i] * y[i]);
    return (scattered_samples){m, x, y, f, uniform_array(m, 0.5, 1)};
}

scattered_samples guarded_scatter(const scattered_samples *p) {
    return (scattered_samples){p->m, input(p->x, p->m), input(p->y, p->m), input(p->f, p->m),
                               input(p->w, p->m)};
}

static double *with_unset_ends(const double *inner, chebport_int count) {
    double *const t = uniform_array(count + 8, NAN, NAN);
    for (chebport_int i = 0; i < count; i++)
        t[4 + i] = inner[i];
    return t;
}

static chebport_int count_passed(const double *inner, chebport_int count, double x) {
    chebport_int passed = 0;
    for (chebport_int i = 0; i < count; i++)
        passed += inner[i] <= x;
    return passed;
}

panel_call prepare_panels(const scattered_samples *p, const double *inner_x, chebport_int in_x,
                          const double *inner_y, chebport_int in_y) {
    const chebport_int panels = (in_x + 1) * (in_y + 1), nc = (in_x + 4) * (in_y + 4);
    const chebport_int npoint = p->m + panels, nws = (2 * nc + 1) * (3 * (in_y + 8) - 6) - 2;
    chebport_int *const point = temporary(npoint, sizeof *point);
    for (chebport_int i = 0, *const last = temporary(panels, sizeof i); i < p->m; i++) {
        const chebport_int k = count_passed(inner_x, in_x, p->x[i]) * (in_y + 1) +
                               count_passed(inner_y, in_y, p->y[i]);
        point[last[k] > 0 ? last[k] - 1 : p->m + k] = i + 1;
        last[k] = i + 1;
    }
    return (panel_call){guarded_scatter(p),
                        in_x + 8,
                        in_y + 8,
                        npoint,
                        panels,
                        nc,
                        nws,
                        integer_input(point, npoint),
                        UNIT,
                        with_unset_ends(inner_x, in_x),
                        with_unset_ends(inner_y, in_y),
                        output(nc),
                        output(nc),
                        workspace(nws),
                        output(1),
                        integer_output(npoint),
                        integer_output(panels),
                        integer_output(1)};
}

/* The small ones have deficient rank. */
static panel_call make_panels(chebport_int size, bool awkward) {
    scattered_samples p = noisy_scatter(size < 50 ? size : 4 * size);
    const chebport_int in_x = whole(0, 3), in_y = whole(0, awkward ? 5 : 2);
    const double *const inner_x = noisy_samples(in_x, 1.3, 2.7).x;
    p.w = input_with(p.w, p.m, 2, size % 4 == 1 ? 1e4 : size % 4 == 2 ? 0 : -1);
    return prepare_panels(&p, inner_x, in_x, noisy_samples(in_y, 1.3, 2.7).x, in_y);
}

#define PANEL_ARGUMENTS(c)                                                                         \
    SCATTER_ARGUMENTS((c)->p), A_COUNT((c)->px), A_COUNT((c)->py), INTEGER((c)->npoint),           \
        UPDATED((c)->lamda, (c)->px), UPDATED((c)->mu, (c)->py)

static argument_list list_e02zaf(panel_call *c) {
    return (argument_list){{PANEL_ARGUMENTS(c), INTEGER(c->nadres), RESULT(c->sorted, c->npoint),
                            WORKSPACE(c->adres, c->nadres)}};
}

static void call_e02zaf(const panel_call *c, chebport_int *ifail) {
    e02zaf_(&c->px, &c->py, c->lamda, c->mu, &c->p.m, c->p.x, c->p.y, c->sorted, &c->npoint,
            c->adres, &c->nadres, ifail);
}

static void twin_e02zaf(const panel_call *c, NagError *fail) {
    e02zac(c->px, c->py, c->lamda, c->mu, c->p.m, c->p.x, c->p.y, c->sorted, fail);
}

ROUTINE(e02zaf, panel_call, make_panels, list_e02zaf, .last_refusal = 2, .last_error = 2,
        .lengths = " nadres npoint ");

static argument_list list_e02daf(panel_call *c) {
    return (argument_list){{PANEL_ARGUMENTS(c), INTEGER(c->nc), INTEGER(c->nws),
                            INTEGERS(c->point, c->npoint), A_REAL(c->eps), RESULT(c->c, c->nc),
                            RESULT(c->dl, c->nc), RESULT(c->sigma, 1), RESULT(c->rank, 1),
                            WORKSPACE(c->ws, c->nws)}};
}

static void call_e02daf(const panel_call *c, chebport_int *ifail) {
    const scattered_samples *const p = &c->p;
    e02daf_(&p->m, &c->px, &c->py, p->x, p->y, p->f, p->w, c->lamda, c->mu, c->point, &c->npoint,
            c->dl, c->c, &c->nc, c->ws, &c->nws, &c->eps, c->sigma, c->rank, ifail);
}

static void twin_e02daf(const panel_call *c, NagError *fail) {
    const scattered_samples *const p = &c->p;
    Nag_2dSpline s = {c->px, c->lamda, c->py, c->mu, c->c};
    e02dac(p->m, p->x, p->y, p->f, p->w, c->point, c->dl, c->eps, c->sigma, c->rank, &s, fail);
}

ROUTINE(e02daf, panel_call, make_panels, list_e02daf, .last_refusal = 5, .last_error = 5,
        .lengths = " nc nws npoint ");
