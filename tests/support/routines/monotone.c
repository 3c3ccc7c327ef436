#include "check.h"

monotone_call prepare_monotone(const samples *data, const double *d, const double *px,
                               chebport_int m) {
    const chebport_int n = data->m;
    double *const new_d = output(n);
    return (monotone_call){n,
                           m,
                           input(data->x, n),
                           input(data->y, n),
                           d != NULL ? input(d, n) : new_d,
                           input(px, m),
                           data->x[0],
                           data->x[n - 1],
                           new_d,
                           output(m),
                           output(m),
                           output(1)};
}

/* With a flat stretch, slopes that may overshoot, and one place or many, sorted or not. */
static monotone_call make_curve(chebport_int size, bool awkward) {
    const samples data = noisy_samples(size + (awkward ? -1 : 3), 1, 3);
    const chebport_int m = size % 5 == 0 ? 1 : size;
    const double low = awkward ? 1 : data.x[0], high = data.x[data.m - 1];
    data.y[data.m / 2] = data.y[data.m / 2 - 1];
    monotone_call c = prepare_monotone(
        &data, data.w, size % 2 ? uniform_array(m, low, high) : noisy_samples(m, low, high).x, m);
    c.a = uniform(low, high);
    c.b = uniform(low, high);
    return c;
}

#define CURVE_ARGUMENTS(c)                                                                         \
    A_COUNT((c)->n), ABSCISSAE((c)->x, (c)->n), REALS((c)->f, (c)->n), REALS((c)->d, (c)->n)

static argument_list list_e01bef(monotone_call *c) {
    return (argument_list){{CURVE_ARGUMENTS(c), RESULT(c->new_d, c->n)}};
}

static void call_e01bef(const monotone_call *c, chebport_int *ifail) {
    e01bef_(&c->n, c->x, c->f, c->new_d, ifail);
}

static void twin_e01bef(const monotone_call *c, NagError *fail) {
    e01bec(c->n, c->x, c->f, c->new_d, fail);
}

ROUTINE(e01bef, monotone_call, make_curve, list_e01bef, .last_refusal = 2, .last_error = 2);

static argument_list list_e01bff(monotone_call *c) {
    return (argument_list){
        {CURVE_ARGUMENTS(c), A_COUNT(c->m), ABSCISSAE(c->px, c->m), RESULT(c->pf, c->m)}};
}

static void call_e01bff(const monotone_call *c, chebport_int *ifail) {
    e01bff_(&c->n, c->x, c->f, c->d, &c->m, c->px, c->pf, ifail);
}

static void twin_e01bff(const monotone_call *c, NagError *fail) {
    e01bfc(c->n, c->x, c->f, c->d, c->m, c->px, c->pf, fail);
}

ROUTINE(e01bff, monotone_call, make_curve, list_e01bff, .last_refusal = 3, .last_error = 4);

static argument_list list_e01bgf(monotone_call *c) {
    return (argument_list){{CURVE_ARGUMENTS(c), A_COUNT(c->m), ABSCISSAE(c->px, c->m),
                            RESULT(c->pf, c->m), RESULT(c->pd, c->m)}};
}

static void call_e01bgf(const monotone_call *c, chebport_int *ifail) {
    e01bgf_(&c->n, c->x, c->f, c->d, &c->m, c->px, c->pf, c->pd, ifail);
}

static void twin_e01bgf(const monotone_call *c, NagError *fail) {
    e01bgc(c->n, c->x, c->f, c->d, c->m, c->px, c->pf, c->pd, fail);
}

ROUTINE(e01bgf, monotone_call, make_curve, list_e01bgf, .last_refusal = 3, .last_error = 4);

static argument_list list_e01bhf(monotone_call *c) {
    return (argument_list){{CURVE_ARGUMENTS(c), PLACE(c->a), PLACE(c->b), RESULT(c->pint, 1)}};
}

static void call_e01bhf(const monotone_call *c, chebport_int *ifail) {
    e01bhf_(&c->n, c->x, c->f, c->d, &c->a, &c->b, c->pint, ifail);
}

static void twin_e01bhf(const monotone_call *c, NagError *fail) {
    e01bhc(c->n, c->x, c->f, c->d, c->a, c->b, c->pint, fail);
}

ROUTINE(e01bhf, monotone_call, make_curve, list_e01bhf, .last_refusal = 2, .last_error = 3);
