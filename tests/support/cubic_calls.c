#include "cubic_calls.h"

#include <string.h>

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

chebport_int run_e01baf(const spline_build *c) {
    chebport_int ifail = -1;
    e01baf_(&c->m, c->x, c->y, c->lamda, c->c, &c->ncap7, c->work1, &c->lwrk, &ifail);
    return ifail;
}

chebport_int run_e02baf(const spline_build *c) {
    chebport_int ifail = -1;
    e02baf_(&c->m, &c->ncap7, c->x, c->y, c->w, c->lamda, c->work1, c->work2, c->c, c->ss, &ifail);
    return ifail;
}

chebport_int run_e02bbf(spline_call *c) {
    chebport_int ifail = -1;
    e02bbf_(&c->ncap7, c->lamda, c->c, &c->x, &c->value, &ifail);
    return ifail;
}

chebport_int run_e02bcf(spline_call *c) {
    chebport_int ifail = -1;
    e02bcf_(&c->ncap7, c->lamda, c->c, &c->x, &c->left, c->out, &ifail);
    return ifail;
}

chebport_int run_e02bdf(spline_call *c) {
    chebport_int ifail = -1;
    e02bdf_(&c->ncap7, c->lamda, c->c, c->out, &ifail);
    return ifail;
}

chebport_int run_e01bef(const monotone_call *c) {
    chebport_int ifail = -1;
    e01bef_(&c->n, c->x, c->f, c->new_d, &ifail);
    return ifail;
}

chebport_int run_e01bff(const monotone_call *c) {
    chebport_int ifail = -1;
    e01bff_(&c->n, c->x, c->f, c->d, &c->m, c->px, c->pf, &ifail);
    return ifail;
}

chebport_int run_e01bgf(const monotone_call *c) {
    chebport_int ifail = -1;
    e01bgf_(&c->n, c->x, c->f, c->d, &c->m, c->px, c->pf, c->pd, &ifail);
    return ifail;
}

chebport_int run_e01bhf(const monotone_call *c) {
    chebport_int ifail = -1;
    e01bhf_(&c->n, c->x, c->f, c->d, &c->a, &c->b, c->pint, &ifail);
    return ifail;
}
