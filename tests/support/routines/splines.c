#include "check.h"

static spline_build prepare_build(const samples *data, chebport_int ncap7) {
    const chebport_int m = data->m;
    return (spline_build){.m = m,
                          .ncap7 = ncap7,
                          .lwrk = 6 * m + 16,
                          .x = input(data->x, m),
                          .y = input(data->y, m),
                          .lamda = output(ncap7),
                          .c = output(ncap7 - 4),
                          .ss = output(1)};
}

spline_build prepare_e01baf(const samples *data) {
    spline_build c = prepare_build(data, data->m + 4);
    c.work1 = output(c.lwrk);
    return c;
}

spline_build prepare_e02baf(const samples *data, const double *inner_knots, chebport_int count) {
    spline_build c = prepare_build(data, count + 8);
    c.w = input(data->w, c.m);
    c.lamda = temporary(c.ncap7, sizeof *c.lamda);
    memcpy(c.lamda + 4, inner_knots, (size_t)count * sizeof *c.lamda);
    c.work1 = output(c.m);
    c.work2 = output(4 * c.ncap7);
    return c;
}

spline_call prepare_spline(const double *lamda, chebport_int ncap7, const double *c) {
    return (spline_call){ncap7, 0,        input(lamda, ncap7), input(c, ncap7 - 4), lamda[3],
                         777,   output(4)};
}

static spline_build make_interpolant(chebport_int size, bool awkward) {
    const samples data = noisy_samples(size + !awkward, 1, 3);
    return prepare_e01baf(&data);
}

static spline_build make_spline_fit(chebport_int size, bool awkward) {
    const samples data = measured_samples(size + (awkward ? 0 : 5));
    const chebport_int count = awkward ? whole(0, size) : size / 8;
    return prepare_e02baf(&data, noisy_samples(count, awkward ? 1.1 : 1.5, awkward ? 2.9 : 2.5).x,
                          count);
}

static argument_list list_e01baf(spline_build *c) {
    return (argument_list){{INTEGER(c->m), INTEGER(c->ncap7), INTEGER(c->lwrk),
                            ABSCISSAE(c->x, c->m), REALS(c->y, c->m), RESULT(c->c, c->m),
                            RESULT(c->lamda, c->ncap7), WORKSPACE(c->work1, c->lwrk)}};
}

static argument_list list_e02baf(spline_build *c) {
    return (argument_list){{A_COUNT(c->m), A_COUNT(c->ncap7), ABSCISSAE(c->x, c->m),
                            REALS(c->y, c->m), REALS(c->w, c->m), UPDATED(c->lamda, c->ncap7),
                            RESULT(c->c, larger(c->ncap7, 4) - 4), RESULT(c->ss, 1),
                            WORKSPACE(c->work1, c->m), WORKSPACE(c->work2, LARGEST_INT)}};
}

/* The four spare coefficients must be 0. */
static void take_coefficients(const spline_build *c, Nag_Spline *spline) {
    if (spline->c != NULL) {
        memcpy(c->c, spline->c, (size_t)(spline->n - 4) * sizeof *c->c);
        assert_all_near(spline->c + spline->n - 4, 1, ((double[4]){0}), 0);
    }
    NAG_FREE(spline->c);
}

static void call_e01baf(const spline_build *c, chebport_int *ifail) {
    e01baf_(&c->m, c->x, c->y, c->lamda, c->c, &c->ncap7, c->work1, &c->lwrk, ifail);
}

static void twin_e01baf(const spline_build *c, NagError *fail) {
    Nag_Spline spline = {0, NULL, NULL};
    e01bac(c->m, c->x, c->y, &spline, fail);
    take_coefficients(c, &spline);
    if (spline.lamda != NULL)
        memcpy(c->lamda, spline.lamda, (size_t)spline.n * sizeof *c->lamda);
    NAG_FREE(spline.lamda);
}

ROUTINE(e01baf, spline_build, make_interpolant, list_e01baf, .last_refusal = 2, .last_error = 2,
        .lengths = " lck lwrk ");

static void call_e02baf(const spline_build *c, chebport_int *ifail) {
    e02baf_(&c->m, &c->ncap7, c->x, c->y, c->w, c->lamda, c->work1, c->work2, c->c, c->ss, ifail);
}

static void twin_e02baf(const spline_build *c, NagError *fail) {
    Nag_Spline spline = {c->ncap7, c->lamda, NULL};
    e02bac(c->m, c->x, c->y, c->w, c->ss, &spline, fail);
    take_coefficients(c, &spline);
}

ROUTINE(e02baf, spline_build, make_spline_fit, list_e02baf, .last_refusal = 4, .last_error = 5);

double *random_knots(chebport_int count, bool awkward) {
    double *const t =
        awkward && whole(0, 2) == 0 ? uniform_array(count, 1, 3) : noisy_samples(count, 1, 3).x;
    for (int i = 0; i < 4; i++) {
        t[i] = 1;
        t[count - 1 - i] = 3;
    }
    return t;
}

static spline_call make_spline(chebport_int size, bool awkward) {
    const chebport_int count = size + 5;
    const double *const t = random_knots(count, awkward);
    spline_call c = prepare_spline(t, count, uniform_array(count, -1, 1));
    c.x = whole(0, 1) ? uniform(1, 3) : t[whole(0, count - 1)];
    c.left = whole(0, 1);
    return c;
}

#define SPLINE_ARGUMENTS(s)                                                                        \
    A_COUNT((s)->ncap7), ABSCISSAE((s)->lamda, (s)->ncap7), REALS((s)->c, larger((s)->ncap7, 4) - 4)

static argument_list list_e02bbf(spline_call *c) {
    return (argument_list){{SPLINE_ARGUMENTS(c), PLACE(c->x), RESULT(&c->value, 1)}};
}

static argument_list list_e02bcf(spline_call *c) {
    return (argument_list){{SPLINE_ARGUMENTS(c), PLACE(c->x), INTEGER(c->left), RESULT(c->out, 4)}};
}

static Nag_Spline by_value(const spline_call *c) {
    return (Nag_Spline){c->ncap7, writable(c->lamda), writable(c->c)};
}

static void call_e02bbf(spline_call *c, chebport_int *ifail) {
    e02bbf_(&c->ncap7, c->lamda, c->c, &c->x, &c->value, ifail);
}

static void twin_e02bbf(spline_call *c, NagError *fail) {
    Nag_Spline spline = by_value(c);
    e02bbc(c->x, &c->value, &spline, fail);
}

ROUTINE(e02bbf, spline_call, make_spline, list_e02bbf, .last_refusal = 2, .last_error = 2);

static void call_e02bcf(const spline_call *c, chebport_int *ifail) {
    e02bcf_(&c->ncap7, c->lamda, c->c, &c->x, &c->left, c->out, ifail);
}

static void twin_e02bcf(const spline_call *c, NagError *fail) {
    Nag_Spline spline = by_value(c);
    e02bcc(c->left == 1 ? Nag_LeftDerivs : Nag_RightDerivs, c->x, c->out, &spline, fail);
}

ROUTINE(e02bcf, spline_call, make_spline, list_e02bcf, .last_refusal = 2, .last_error = 2);

static void call_e02bdf(const spline_call *c, chebport_int *ifail) {
    e02bdf_(&c->ncap7, c->lamda, c->c, c->out, ifail);
}

static void twin_e02bdf(const spline_call *c, NagError *fail) {
    Nag_Spline spline = by_value(c);
    e02bdc(&spline, c->out, fail);
}

ROUTINE(e02bdf, spline_call, make_spline, list_e02bcf, .last_refusal = 2, .last_error = 2);

static own_spline_call make_own(chebport_int size, bool awkward) {
    const spline_call spline = make_spline(size, awkward);
    const double *const x = size % 2 ? uniform_array(size, 1, 3) : noisy_samples(size, 1, 3).x;
    return (own_spline_call){spline,         size % 7 % 4,  size,
                             input(x, size), uniform(1, 3), output(size)};
}

static argument_list list_batch(own_spline_call *c) {
    return (argument_list){{SPLINE_ARGUMENTS(&c->spline), INTEGER(c->derivative),
                            A_COUNT(c->points), ABSCISSAE(c->x, c->points),
                            RESULT(c->y, c->points)}};
}

static void call_chebport_spline_eval_many(const own_spline_call *c, chebport_int *status) {
    const spline_call *const s = &c->spline;
    *status =
        chebport_spline_eval_many((size_t)larger(s->ncap7, 0), s->lamda, s->c, (int)c->derivative,
                                  (size_t)larger(c->points, 0), c->x, c->y);
}

NO_TWIN(chebport_spline_eval_many);
ROUTINE(chebport_spline_eval_many, own_spline_call, make_own, list_batch, .last_refusal = 1,
        .last_error = 2, .has_no_twin = true, .never_prints = true);

static argument_list list_integral(own_spline_call *c) {
    return (argument_list){
        {SPLINE_ARGUMENTS(&c->spline), PLACE(c->spline.x), PLACE(c->to), RESULT(c->spline.out, 1)}};
}

static void call_chebport_spline_integral(const own_spline_call *c, chebport_int *status) {
    const spline_call *const s = &c->spline;
    *status =
        chebport_spline_integral((size_t)larger(s->ncap7, 0), s->lamda, s->c, s->x, c->to, s->out);
}

NO_TWIN(chebport_spline_integral);
ROUTINE(chebport_spline_integral, own_spline_call, make_own, list_integral, .last_refusal = 1,
        .last_error = 2, .has_no_twin = true, .never_prints = true);
