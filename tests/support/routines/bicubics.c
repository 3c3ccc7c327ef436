#include "check.h"

grid_samples noisy_grid(chebport_int mx, chebport_int my) {
    const double *const x = noisy_samples(mx, 1, 3).x, *const y = noisy_samples(my, 1, 3).x;
    double *const f = uniform_array(mx * my, -0.1, 0.1);
    for (chebport_int i = 0; i < mx * my; i++)
        f[i] += sin(2 * x[i / my] * y[i % my]);
    return (grid_samples){mx, my, x, y, f};
}

grid_samples guarded_grid(const grid_samples *g) {
    return (grid_samples){g->mx, g->my, input(g->x, g->mx), input(g->y, g->my),
                          input(g->f, g->mx * g->my)};
}

e01daf_call prepare_e01daf(const grid_samples *g) {
    return (e01daf_call){guarded_grid(g),       integer_output(2),
                         output(g->mx + 4),     output(g->my + 4),
                         output(g->mx * g->my), output((g->mx + 6) * (g->my + 6))};
}

static e01daf_call make_grid(chebport_int size, bool awkward) {
    const chebport_int along = size + !awkward, across = whole(4, 16);
    const grid_samples g = size % 2 ? noisy_grid(along, across) : noisy_grid(across, along);
    return prepare_e01daf(&g);
}

static argument_list list_e01daf(e01daf_call *c) {
    return (argument_list){{GRID_ARGUMENTS(c->g), RESULT(c->c, LARGEST_INT), RESULT(c->counts, 2),
                            RESULT(c->lamda, LARGEST_INT), RESULT(c->mu, LARGEST_INT),
                            WORKSPACE(c->wrk, LARGEST_INT)}};
}

static void call_e01daf(const e01daf_call *c, chebport_int *ifail) {
    e01daf_(&c->g.mx, &c->g.my, c->g.x, c->g.y, c->g.f, c->counts, c->counts + 1, c->lamda, c->mu,
            c->c, c->wrk, ifail);
}

void take_bicubic(Nag_2dSpline *from, chebport_int counts[2], double *lamda, double *mu,
                  double *c) {
    counts[0] = from->nx;
    counts[1] = from->ny;
    memcpy(lamda, from->lamda, (size_t)from->nx * sizeof *lamda);
    memcpy(mu, from->mu, (size_t)from->ny * sizeof *mu);
    memcpy(c, from->c, (size_t)((from->nx - 4) * (from->ny - 4)) * sizeof *c);
    NAG_FREE(from->lamda);
    NAG_FREE(from->mu);
    NAG_FREE(from->c);
}

static void twin_e01daf(const e01daf_call *c, NagError *fail) {
    Nag_2dSpline spline = {0};
    e01dac(c->g.mx, c->g.my, c->g.x, c->g.y, c->g.f, &spline, fail);
    if (spline.c != NULL)
        take_bicubic(&spline, c->counts, c->lamda, c->mu, c->c);
}

ROUTINE(e01daf, e01daf_call, make_grid, list_e01daf, .last_refusal = 3, .last_error = 3);

static bicubic_spline guarded_spline(const bicubic_spline *s) {
    return (bicubic_spline){s->px, s->py, input(s->lamda, s->px), input(s->mu, s->py),
                            input(s->c, (s->px - 4) * (s->py - 4))};
}

bicubic_call prepare_e02def(const bicubic_spline *s, const double *x, const double *y,
                            chebport_int m) {
    return (bicubic_call){.s = guarded_spline(s),
                          .mx = m,
                          .x = input(x, m),
                          .y = input(y, m),
                          .ff = output(m),
                          .wrk = output(s->py - 4),
                          .iwrk = integer_output(s->py - 4)};
}

bicubic_call prepare_mesh(const bicubic_spline *s, const double *x, chebport_int mx,
                          const double *y, chebport_int my) {
    const bool by_y = 4 * mx + s->px > 4 * my + s->py;
    const chebport_int lwrk = by_y ? 4 * my + s->py : 4 * mx + s->px,
                       liwrk = by_y ? my + s->py - 4 : mx + s->px - 4;
    return (bicubic_call){guarded_spline(s),
                          mx,
                          my,
                          0,
                          0,
                          lwrk,
                          liwrk,
                          input(x, mx),
                          input(y, my),
                          output(mx * my),
                          output(lwrk),
                          integer_output(liwrk)};
}

static bicubic_spline random_bicubic(chebport_int size, bool awkward) {
    const chebport_int px = 8 + size % 41, py = whole(8, 30);
    const double *const lamda = random_knots(px, awkward), *const mu = random_knots(py, false);
    return (bicubic_spline){px, py, lamda, mu, uniform_array((px - 4) * (py - 4), -1, 1)};
}

static bicubic_call make_points(chebport_int size, bool awkward) {
    const bicubic_spline s = random_bicubic(size, awkward);
    const chebport_int m = size % 3 == 0 ? 1 : size;
    const double *const x = uniform_array(m, 1, 3);
    return prepare_e02def(&s, x, uniform_array(m, 1, 3), m);
}

static bicubic_call make_mesh(chebport_int size, bool awkward) {
    const bicubic_spline s = random_bicubic(size, awkward);
    const chebport_int across = whole(1, 9), mx = size % 2 ? size : across,
                       my = size % 2 ? across : size;
    const double *const x = noisy_samples(mx, 1, 3).x;
    bicubic_call c = prepare_mesh(&s, x, mx, noisy_samples(my, 1, 3).x, my);
    c.nux = whole(0, 2);
    c.nuy = whole(0, 2);
    return c;
}

#define BICUBIC_ARGUMENTS(s)                                                                       \
    A_COUNT((s).px), A_COUNT((s).py), ABSCISSAE((s).lamda, (s).px), ABSCISSAE((s).mu, (s).py),     \
        REALS((s).c, product_of(larger((s).px, 4) - 4, larger((s).py, 4) - 4))

static argument_list list_points(bicubic_call *c) {
    return (argument_list){{BICUBIC_ARGUMENTS(c->s), A_COUNT(c->mx), ABSCISSAE(c->x, c->mx),
                            ABSCISSAE(c->y, c->mx), RESULT(c->ff, c->mx)}};
}

static argument_list list_mesh(bicubic_call *c) {
    return (argument_list){{BICUBIC_ARGUMENTS(c->s), A_COUNT(c->mx), A_COUNT(c->my),
                            INTEGER(c->nux), INTEGER(c->nuy), INTEGER(c->lwrk), INTEGER(c->liwrk),
                            ABSCISSAE(c->x, c->mx), ABSCISSAE(c->y, c->my),
                            RESULT(c->ff, product_of(c->mx, c->my))}};
}

static Nag_2dSpline by_value(const bicubic_spline *s) {
    return (Nag_2dSpline){s->px, writable(s->lamda), s->py, writable(s->mu), writable(s->c)};
}

static void call_e02def(const bicubic_call *c, chebport_int *ifail) {
    e02def_(&c->mx, &c->s.px, &c->s.py, c->x, c->y, c->s.lamda, c->s.mu, c->s.c, c->ff, c->wrk,
            c->iwrk, ifail);
}

static void twin_e02def(const bicubic_call *c, NagError *fail) {
    Nag_2dSpline s = by_value(&c->s);
    e02dec(c->mx, c->x, c->y, c->ff, &s, fail);
}

ROUTINE(e02def, bicubic_call, make_points, list_points, .last_refusal = 3, .last_error = 3);

static void call_e02dff(const bicubic_call *c, chebport_int *ifail) {
    e02dff_(&c->mx, &c->my, &c->s.px, &c->s.py, c->x, c->y, c->s.lamda, c->s.mu, c->s.c, c->ff,
            c->wrk, &c->lwrk, c->iwrk, &c->liwrk, ifail);
}

static void twin_e02dff(const bicubic_call *c, NagError *fail) {
    Nag_2dSpline s = by_value(&c->s);
    e02dfc(c->mx, c->my, c->x, c->y, c->ff, &s, fail);
}

ROUTINE(e02dff, bicubic_call, make_mesh, list_mesh, .last_refusal = 4, .last_error = 4,
        .lengths = " lwrk liwrk ");

static void call_e02dhf(const bicubic_call *c, chebport_int *ifail) {
    e02dhf_(&c->mx, &c->my, &c->s.px, &c->s.py, c->x, c->y, c->s.lamda, c->s.mu, c->s.c, &c->nux,
            &c->nuy, c->ff, ifail);
}

static void twin_e02dhf(const bicubic_call *c, NagError *fail) {
    Nag_2dSpline s = by_value(&c->s);
    e02dhc(c->mx, c->my, c->x, c->y, c->nux, c->nuy, c->ff, &s, fail);
}

ROUTINE(e02dhf, bicubic_call, make_mesh, list_mesh, .last_refusal = 6, .last_error = 6);
