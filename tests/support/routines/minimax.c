#include "check.h"

minimax_call prepare_e02alf(const samples *data, chebport_int m) {
    return (minimax_call){data->m,       m,        input(data->x, data->m), input(data->y, data->m),
                          output(m + 1), output(1)};
}

static minimax_call make_minimax(chebport_int size, bool awkward) {
    const samples data = noisy_samples(size, 1, 3);
    return prepare_e02alf(&data, whole(0, smaller(size - 2, awkward && size % 8 == 0 ? 99 : 7)));
}

static argument_list list_minimax(minimax_call *c) {
    return (argument_list){{A_COUNT(c->n), A_COUNT(c->m), ABSCISSAE(c->x, c->n), REALS(c->y, c->n),
                            RESULT(c->a, LARGEST_INT), RESULT(c->ref, 1)}};
}

static void call_e02alf(const minimax_call *c, chebport_int *ifail) {
    e02alf_(&c->n, c->x, c->y, &c->m, c->a, c->ref, ifail);
}

static void twin_e02alf(const minimax_call *c, NagError *fail) {
    e02alc(c->n, c->x, c->y, c->m, c->a, c->ref, fail);
}

void verify_e02acf(const void *call) {
    const minimax_call *const c = call;
    const chebport_int m1 = c->m + 1;
    double *const a = output(m1), ref;
    e02acf_(c->x, c->y, &c->n, a, &m1, &ref);
    assert_memory_equal(a, c->a, (size_t)m1 * sizeof *a);
    assert_memory_equal(&ref, c->ref, sizeof ref);
    bool all_finite = true;
    for (chebport_int i = 0; i < c->n; i++)
        all_finite &= isfinite(c->y[i]) != 0;
    assert_int_equal(isfinite(ref) != 0, all_finite);
}

ROUTINE(e02alf, minimax_call, make_minimax, list_minimax, .last_refusal = 3, .last_error = 3,
        .verify = verify_e02acf);

aitken_call prepare_e01aaf(const double *a, const double *b, chebport_int n, double x) {
    const size_t bytes = (size_t)(n + 1) * sizeof *a;
    return (aitken_call){n, x, memcpy(workspace(n + 1), a, bytes),
                         memcpy(workspace(n + 1), b, bytes), output(n * (n + 1) / 2)};
}

static aitken_call make_aitken(chebport_int size, bool awkward) {
    const chebport_int n = 1 + size % (awkward ? 40 : 8);
    const samples data = noisy_samples(n + 1, 1, 3);
    return prepare_e01aaf(data.x, data.y, n, uniform(1, 3));
}

static argument_list list_aitken(aitken_call *c) {
    return (argument_list){{A_COUNT(c->n), PLACE(c->x), UPDATED(c->a, c->n + 1),
                            UPDATED(c->b, c->n + 1), RESULT(c->c, LARGEST_INT)}};
}

static void call_e01aaf(const aitken_call *c, chebport_int *ifail) {
    e01aaf_(c->a, c->b, c->c, NULL, NULL, &c->n, &c->x);
    *ifail = c->n < 1;
}

static void twin_e01aaf(const aitken_call *c, NagError *fail) {
    e01aac(c->n, c->a, c->b, c->c, c->x, fail);
}

ROUTINE(e01aaf, aitken_call, make_aitken, list_aitken, .last_refusal = 1, .last_error = 1,
        .never_prints = true);
