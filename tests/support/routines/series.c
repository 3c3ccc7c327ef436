#include "check.h"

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

static series_call make_series(chebport_int size, chebport_int out_terms) {
    const chebport_int stride = 1 + whole(0, 3) / 2, out_stride = 1 + whole(0, 3) / 2;
    series_call c =
        prepare_series(uniform_array(size, -1, 1), size, stride, out_terms, out_stride, 1, 3);
    c.x = uniform(1, 3);
    c.value = uniform(-0.1, 0.1);
    return c;
}

static series_call make_derivative(chebport_int size, bool awkward) {
    return make_series(size - 2 * awkward, size - 2 * awkward);
}

static series_call make_integral(chebport_int size, bool awkward) {
    return make_series(size - 2 * awkward, size - 2 * awkward + 1);
}

static series_call make_contiguous(chebport_int size, bool awkward) {
    size -= 2 * awkward;
    series_call c = prepare_series(uniform_array(size, -1, 1), size, 1, size, 1, -1, 1);
    c.x = uniform(-1, 1);
    return c;
}

#define SERIES_ARGUMENTS(c)                                                                        \
    INTEGER((c)->np1), INTEGER((c)->ia1), INTEGER((c)->la), PLACE((c)->xmin), PLACE((c)->xmax),    \
        REALS((c)->a, (c)->la)

static argument_list list_calculus(series_call *c) {
    return (argument_list){{SERIES_ARGUMENTS(c), INTEGER(c->out_stride), INTEGER(c->out_length),
                            A_REAL(c->value), RESULT(c->out, c->out_length), RESULT(&c->value, 1)}};
}

static argument_list list_e02akf(series_call *c) {
    return (argument_list){{SERIES_ARGUMENTS(c), PLACE(c->x), RESULT(&c->value, 1)}};
}

static argument_list list_e02aef(series_call *c) {
    return (argument_list){
        {A_COUNT(c->np1), REALS(c->a, c->la), A_REAL(c->x), RESULT(&c->value, 1)}};
}

static argument_list list_e02aff(series_call *c) {
    return (argument_list){{A_COUNT(c->np1), REALS(c->a, c->la), RESULT(c->out, c->out_length)}};
}

static chebport_int degree_of(const series_call *c) { return larger(c->np1, -1) - 1; }

static void call_e02ahf(series_call *c, chebport_int *ifail) {
    e02ahf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->value, c->out, &c->out_stride,
            &c->out_length, ifail);
}

static void twin_e02ahf(series_call *c, NagError *fail) {
    e02ahc(degree_of(c), c->xmin, c->xmax, c->a, c->ia1, &c->value, c->out, c->out_stride, fail);
}

ROUTINE(e02ahf, series_call, make_derivative, list_calculus, .last_refusal = 1, .last_error = 1,
        .lengths = " la ladif ");

static void call_e02ajf(const series_call *c, chebport_int *ifail) {
    e02ajf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->value, c->out, &c->out_stride,
            &c->out_length, ifail);
}

static void twin_e02ajf(const series_call *c, NagError *fail) {
    e02ajc(degree_of(c), c->xmin, c->xmax, c->a, c->ia1, c->value, c->out, c->out_stride, fail);
}

ROUTINE(e02ajf, series_call, make_integral, list_calculus, .last_refusal = 1, .last_error = 1,
        .lengths = " la laint ");

static void call_e02akf(series_call *c, chebport_int *ifail) {
    e02akf_(&c->np1, &c->xmin, &c->xmax, c->a, &c->ia1, &c->la, &c->x, &c->value, ifail);
}

static void twin_e02akf(series_call *c, NagError *fail) {
    e02akc(degree_of(c), c->xmin, c->xmax, c->a, c->ia1, c->x, &c->value, fail);
}

ROUTINE(e02akf, series_call, make_derivative, list_e02akf, .last_refusal = 2, .last_error = 2,
        .lengths = " la ");

static void call_e02aef(series_call *c, chebport_int *ifail) {
    e02aef_(&c->np1, c->a, &c->x, &c->value, ifail);
}

static void twin_e02aef(series_call *c, NagError *fail) {
    e02aec(c->np1, c->a, c->x, &c->value, fail);
}

ROUTINE(e02aef, series_call, make_contiguous, list_e02aef, .last_refusal = 2, .last_error = 2);

static void call_e02aff(const series_call *c, chebport_int *ifail) {
    e02aff_(&c->np1, c->a, c->out, ifail);
}

static void twin_e02aff(const series_call *c, NagError *fail) {
    e02afc(c->np1, c->a, c->out, fail);
}

ROUTINE(e02aff, series_call, make_contiguous, list_e02aff, .last_refusal = 1, .last_error = 1,
        .allocates = true);

static batch_call make_batch(chebport_int size, bool awkward) {
    const chebport_int terms = awkward ? whole(1, 60) : smaller(size, 200);
    const double *const a = input(uniform_array(terms, -1, 1), terms);
    return (batch_call){terms, size, 1, 3, a, input(uniform_array(size, 1, 3), size), output(size)};
}

static argument_list list_batch(batch_call *c) {
    return (argument_list){{A_COUNT(c->terms), A_COUNT(c->points), PLACE(c->xmin), PLACE(c->xmax),
                            REALS(c->a, c->terms), ABSCISSAE(c->x, c->points),
                            RESULT(c->y, c->points)}};
}

static void call_chebport_eval_many(const batch_call *c, chebport_int *status) {
    *status = chebport_eval_many((size_t)larger(c->terms, 0), c->a, c->xmin, c->xmax,
                                 (size_t)larger(c->points, 0), c->x, c->y);
}

NO_TWIN(chebport_eval_many);
ROUTINE(chebport_eval_many, batch_call, make_batch, list_batch, .last_refusal = 1, .last_error = 2,
        .has_no_twin = true, .never_prints = true);
