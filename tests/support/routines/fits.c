#include "check.h"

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

static fit_call make_fit(chebport_int size, bool awkward) {
    const samples data = measured_samples(size);
    const chebport_int terms = awkward ? whole(1, 20) : smaller(size, 12);
    return prepare_e02adf(&data, terms, terms);
}

static fit_call make_constrained_fit(chebport_int size, bool awkward) {
    const samples data = measured_samples(size);
    const hermite fixed =
        awkward ? awkward_hermite() : random_hermite(JITTERED, 2, 0, 1, SMOOTH, 1, 3);
    const chebport_int terms = fixed.n + (awkward ? whole(1, 8) : 2);
    return prepare_e02agf(&data, &fixed, terms, terms);
}

/* The size of a, whatever lda and kplus1 have become. */
static chebport_int table_size(const fit_call *c) {
    return (chebport_int)(bytes_from(c->a) / sizeof *c->a);
}

#define FIT_ARGUMENTS(c)                                                                           \
    A_COUNT((c)->m), A_COUNT((c)->lda), INTEGER((c)->kplus1), ABSCISSAE((c)->x, (c)->m),           \
        REALS((c)->y, (c)->m), REALS((c)->w, (c)->m), RESULT((c)->a, table_size(c)),               \
        RESULT((c)->s, (c)->kplus1)

static argument_list list_e02adf(fit_call *c) {
    return (argument_list){
        {FIT_ARGUMENTS(c), WORKSPACE(c->work, LARGEST_INT), WORKSPACE(c->work2, LARGEST_INT)}};
}

static argument_list list_e02agf(fit_call *c) {
    /* A failure leaves other things where the residuals would be, so the twin compares those. */
    return (argument_list){{FIT_ARGUMENTS(c), HERMITE_ARGUMENTS(c->fixed), INTEGER(c->fixed.n),
                            INTEGERS(c->fixed.ip, c->fixed.m), INTEGER(c->lwrk), INTEGER(c->liwrk),
                            RESULT(&c->np1, 1), WORKSPACE(c->work, c->lwrk),
                            WORKSPACE(c->iwrk, c->liwrk)}};
}

/* Copies what a twin wrote in its own table. */
static void copy_table(const fit_call *c, const double *a, chebport_int row, chebport_int column) {
    for (chebport_int i = 0; i < c->kplus1 && !is_untouched(c->s[c->kplus1 - 1]); i++)
        for (chebport_int j = 0; j < c->kplus1; j++)
            if (!is_untouched(a[i * row + j * column]))
                c->a[i + j * c->lda] = a[i * row + j * column];
}

static void call_e02adf(const fit_call *c, chebport_int *ifail) {
    e02adf_(&c->m, &c->kplus1, &c->lda, c->x, c->y, c->w, c->work, c->work2, c->a, c->s, ifail);
}

static void twin_e02adf(const fit_call *c, NagError *fail) {
    double *const a = output(table_size(c));
    e02adc(c->m, c->kplus1, c->lda, c->x, c->y, c->w, a, c->s, fail);
    if (!is_untouched(a[0]))
        copy_table(c, a, c->lda, 1);
}

ROUTINE(e02adf, fit_call, make_fit, list_e02adf, .last_refusal = 5, .last_error = 5);

static void call_e02agf(fit_call *c, chebport_int *ifail) {
    const hermite *const f = &c->fixed;
    e02agf_(&c->m, &c->kplus1, &c->lda, &f->xmin, &f->xmax, c->x, c->y, c->w, &f->m, f->x, f->y,
            &f->n, f->ip, c->a, c->s, &c->np1, c->work, &c->lwrk, c->iwrk, &c->liwrk, ifail);
}

static void twin_e02agf(fit_call *c, NagError *fail) {
    const hermite *const f = &c->fixed;
    const bool by_rows = c->m % 2 == 1;
    double *const a = output(table_size(c)), *const resid = output(c->m);
    Integer n = -1;
    e02agc(by_rows ? Nag_RowMajor : Nag_ColMajor, c->m, larger(c->kplus1, -1) - 1, f->xmin, f->xmax,
           c->x, c->y, c->w, f->m, f->x, f->y, f->ip, a, c->s, &n, resid, fail);
    if (n < 0)
        return;
    c->np1 = n + 1;
    copy_table(c, a, by_rows ? c->kplus1 : 1, by_rows ? 1 : c->kplus1);
    const double *const of_sibling = c->work + 2 * (size_t)c->np1 + 3 * (size_t)(c->m + c->kplus1);
    if (!is_untouched(resid[0]) && isfinite(of_sibling[0]))
        assert_memory_equal(resid, of_sibling, (size_t)c->m * sizeof *resid);
}

ROUTINE(e02agf, fit_call, make_constrained_fit, list_e02agf, .last_refusal = 6, .last_error = 7,
        .lengths = " lda lyf lwrk liwrk ");
