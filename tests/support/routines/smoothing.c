#include "check.h"

static bool is_curve(const smoothing_call *c) { return c->p.y == NULL && c->g.x == NULL; }
static bool is_scattered(const smoothing_call *c) { return c->p.y != NULL; }

static smoothing_call with_arrays(smoothing_call c) {
    c.start = 'C';
    c.n = integer_output(is_curve(&c) ? 1 : 2);
    c.rank = integer_output(is_scattered(&c));
    c.t[0] = output(c.nest[0]);
    c.t[1] = output(c.nest[1]);
    c.c = output(is_curve(&c) ? c.nest[0] : (c.nest[0] - 4) * (c.nest[1] - 4));
    c.fp = output(1);
    c.wrk = output(c.lwrk);
    c.iwrk = integer_output(c.liwrk);
    return c;
}

smoothing_call prepare_e02bef(const samples *data, double s, chebport_int nest) {
    const chebport_int m = data->m;
    return with_arrays(
        (smoothing_call){.p = {m, input(data->x, m), NULL, input(data->y, m), input(data->w, m)},
                         .s = s,
                         .nest = {nest},
                         .lwrk = 4 * m + 16 * nest + 41,
                         .liwrk = nest});
}

smoothing_call prepare_e02dcf(const grid_samples *g, double s, chebport_int nxest,
                              chebport_int nyest) {
    const chebport_int points = g->mx + g->my, knots = nxest + nyest;
    return with_arrays((smoothing_call){.g = guarded_grid(g),
                                        .s = s,
                                        .nest = {nxest, nyest},
                                        .lwrk = 4 * points + 11 * knots + nxest * g->my +
                                                larger(g->my, nxest) + 54,
                                        .liwrk = 3 + points + knots});
}

smoothing_call prepare_e02ddf(const scattered_samples *p, double s, chebport_int nxest,
                              chebport_int nyest) {
    const chebport_int a = nxest - 4, b = nyest - 4, k = larger(a, b);
    return with_arrays((smoothing_call){.p = guarded_scatter(p),
                                        .s = s,
                                        .nest = {nxest, nyest},
                                        .lwrk = (7 * a * b + 25 * k) * (k + 1) +
                                                2 * (a + b + 4 * p->m) + 23 * k + 56,
                                        .liwrk = p->m + 2 * (nxest - 7) * (nyest - 7)});
}

smoothing_call warmed(const smoothing_call *last, double s) {
    smoothing_call c = *last;
    c.start = 'W';
    c.s = s;
    for (chebport_int i = is_scattered(&c) ? 1 : 4; i < c.lwrk; i++)
        c.wrk[i] = -999;
    for (chebport_int i = is_scattered(&c) ? 0 : 3; i < c.liwrk; i++)
        c.iwrk[i] = -999;
    return c;
}

/* An awkward problem may have a target that is hard to meet, or start warm. */
static smoothing_call varied(smoothing_call c, bool awkward,
                             void (*call)(const smoothing_call *, chebport_int *)) {
    const chebport_int kind = awkward ? whole(0, 5) : 0;
    const double s = c.s * (kind == 1 ? 1e-20 : kind > 3 ? uniform(0, 1) : 1);
    if (kind % 3 != 2) {
        c.s = s;
        return c;
    }
    chebport_int ifail = 1;
    call(&c, &ifail);
    accept_outputs();
    return warmed(&c, s / 2);
}

#define SMOOTHING_ARGUMENTS(c, reals, integers)                                                    \
    A_REAL((c)->s), A_COUNT((c)->nest[0]), INTEGER((c)->lwrk), RESULT((c)->fp, 1),                 \
        RESULT((c)->c, LARGEST_INT), RESULT((c)->n, LARGEST_INT), RESULT((c)->t[0], LARGEST_INT),  \
        RESULT((c)->t[1], LARGEST_INT), RESULT((c)->wrk, reals), RESULT((c)->iwrk, integers),      \
        WORKSPACE((c)->wrk + (reals), LARGEST_INT)

static void verify_fp(const void *call) {
    const smoothing_call *const c = call;
    const bool is_polynomial = c->n[0] == 8 && (is_curve(c) || c->n[1] == 8);
    assert_true(fabs(*c->fp - c->s) <= c->s / 1000 || (is_polynomial && !(*c->fp > c->s)) ||
                (*c->fp == 0 && c->s < UNIT));
}

static Nag_Start start_of(const smoothing_call *c) {
    return c->start == 'C' || c->start == 'c'   ? Nag_Cold
           : c->start == 'W' || c->start == 'w' ? Nag_Warm
                                                : (Nag_Start)0;
}

/* A warm twin works in the call's own arrays. A cold one has allocated these. */
static void take_state(const smoothing_call *c, Nag_Comm *state) {
    memcpy(c->wrk, state->nag_w, 4 * sizeof *c->wrk);
    memcpy(c->iwrk, state->nag_iw, 3 * sizeof *c->iwrk);
    NAG_FREE(state->nag_w);
    NAG_FREE(state->nag_iw);
}

/* A fit that was given up may have left knots and coefficients beyond those returned. They mean
 * nothing, and the by-value form has them in arrays of its own. */
static void clear_unused(const smoothing_call *c) {
    chebport_int terms = 1, room = 1;
    for (int d = 0; d < (is_curve(c) ? 1 : 2); d++) {
        memset(c->t[d] + c->n[d], 0, (size_t)(c->nest[d] - c->n[d]) * sizeof(double));
        terms *= c->n[d] - 4;
        room *= c->nest[d] - 4;
    }
    memset(c->c + terms, 0, (size_t)(room - terms) * sizeof(double));
}

static void end_call(const smoothing_call *c, chebport_int ifail) {
    if (start_of(c) == Nag_Cold && (ifail == 0 || ifail > (is_scattered(c) ? 2 : 3)))
        clear_unused(c);
}

static void call_e02bef(const smoothing_call *c, chebport_int *ifail) {
    e02bef_(&c->start, &c->p.m, c->p.x, c->p.f, c->p.w, &c->s, c->nest, c->n, c->t[0], c->c, c->fp,
            c->wrk, &c->lwrk, c->iwrk, ifail, 1);
    end_call(c, *ifail);
}

static void twin_e02bef(const smoothing_call *c, NagError *fail) {
    Nag_Spline spline = {*c->n, c->t[0], c->c};
    Nag_Comm state = {c->wrk, c->iwrk};
    e02bec(start_of(c), c->p.m, c->p.x, c->p.f, c->p.w, c->s, c->nest[0], c->fp, &state, &spline,
           fail);
    *c->n = spline.n;
    if (spline.c == c->c)
        return;
    memcpy(c->t[0], spline.lamda, (size_t)spline.n * sizeof *c->c);
    memcpy(c->c, spline.c, (size_t)(spline.n - 4) * sizeof *c->c);
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    take_state(c, &state);
    clear_unused(c);
}

static smoothing_call make_curve(chebport_int size, bool awkward) {
    const samples data = awkward ? measured_samples(size) : noisy_samples(size + 1, 1, 3);
    const chebport_int nest = awkward && size % 3 == 0 ? whole(8, 12) : data.m + 4;
    return varied(prepare_e02bef(&data, 1e-3 * (double)size, nest), awkward, call_e02bef);
}

static argument_list list_curve(smoothing_call *c) {
    return (argument_list){{A_COUNT(c->p.m), ABSCISSAE(c->p.x, c->p.m), REALS(c->p.f, c->p.m),
                            REALS(c->p.w, c->p.m), SMOOTHING_ARGUMENTS(c, 4, 3)}};
}

ROUTINE(e02bef, smoothing_call, make_curve, list_curve, .last_refusal = 3, .last_error = 5,
        .lengths = " lwrk ", .verify = verify_fp);

static Nag_2dSpline own_arrays(const smoothing_call *c) {
    return (Nag_2dSpline){c->n[0], c->t[0], c->n[1], c->t[1], c->c};
}

/* Returns whether it was allocated. */
static bool take_surface(const smoothing_call *c, Nag_2dSpline *spline) {
    c->n[0] = spline->nx;
    c->n[1] = spline->ny;
    if (spline->c == c->c)
        return false;
    take_bicubic(spline, c->n, c->t[0], c->t[1], c->c);
    clear_unused(c);
    return true;
}

static void call_e02dcf(const smoothing_call *c, chebport_int *ifail) {
    e02dcf_(&c->start, &c->g.mx, c->g.x, &c->g.my, c->g.y, c->g.f, &c->s, c->nest, c->nest + 1,
            c->n, c->t[0], c->n + 1, c->t[1], c->c, c->fp, c->wrk, &c->lwrk, c->iwrk, &c->liwrk,
            ifail, 1);
    end_call(c, *ifail);
}

static void twin_e02dcf(const smoothing_call *c, NagError *fail) {
    Nag_2dSpline spline = own_arrays(c);
    Nag_Comm state = {c->wrk, c->iwrk};
    e02dcc(start_of(c), c->g.mx, c->g.x, c->g.my, c->g.y, c->g.f, c->s, c->nest[0], c->nest[1],
           c->fp, &state, &spline, fail);
    if (take_surface(c, &spline))
        take_state(c, &state);
}

static smoothing_call make_grid(chebport_int size, bool awkward) {
    const chebport_int along = size + !awkward, across = whole(4, 9);
    const grid_samples g = size % 2 ? noisy_grid(along, across) : noisy_grid(across, along);
    const chebport_int nxest = awkward && size % 3 == 0 ? whole(8, 10) : larger(8, g.mx + 4);
    return varied(prepare_e02dcf(&g, 3e-3 * (double)(along * across), nxest, larger(8, g.my + 4)),
                  awkward, call_e02dcf);
}

static argument_list list_grid(smoothing_call *c) {
    return (argument_list){{GRID_ARGUMENTS(c->g), A_COUNT(c->nest[1]), INTEGER(c->liwrk),
                            SMOOTHING_ARGUMENTS(c, 4, 3)}};
}

ROUTINE(e02dcf, smoothing_call, make_grid, list_grid, .last_refusal = 3, .last_error = 5,
        .lengths = " lwrk liwrk ", .verify = verify_fp);

static void call_e02ddf(const smoothing_call *c, chebport_int *ifail) {
    e02ddf_(&c->start, &c->p.m, c->p.x, c->p.y, c->p.f, c->p.w, &c->s, c->nest, c->nest + 1, c->n,
            c->t[0], c->n + 1, c->t[1], c->c, c->fp, c->rank, c->wrk, &c->lwrk, c->iwrk, &c->liwrk,
            ifail, 1);
    end_call(c, *ifail);
}

static void twin_e02ddf(const smoothing_call *c, NagError *fail) {
    Nag_2dSpline spline = own_arrays(c);
    e02ddc(start_of(c), c->p.m, c->p.x, c->p.y, c->p.f, c->p.w, c->s, c->nest[0], c->nest[1], c->fp,
           c->rank, c->wrk, &spline, fail);
    take_surface(c, &spline);
}

static smoothing_call make_scattered(chebport_int size, bool awkward) {
    scattered_samples p = noisy_scatter(size + (awkward ? 12 : 40));
    p.w = input_with(p.w, p.m, 2, size % 4 == 1 ? 1e3 : size % 4 == 2 ? 0 : -1);
    const chebport_int nxest = awkward ? whole(8, 12) : 15, nyest = awkward ? whole(8, 12) : 14;
    return varied(prepare_e02ddf(&p, 6e-3 * (double)p.m, nxest, nyest), awkward, call_e02ddf);
}

static argument_list list_scattered(smoothing_call *c) {
    return (argument_list){{SCATTER_ARGUMENTS(c->p), A_COUNT(c->nest[1]), INTEGER(c->liwrk),
                            SMOOTHING_ARGUMENTS(c, 1, 0), RESULT(c->rank, 1)}};
}

ROUTINE(e02ddf, smoothing_call, make_scattered, list_scattered, .last_refusal = 2, .last_error = 6,
        .lengths = " lwrk liwrk ", .verify = verify_fp);
