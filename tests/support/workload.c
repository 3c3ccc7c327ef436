#include "workload.h"

#include <string.h>

static void prepare_cubics(workload *w, chebport_int size) {
    const samples data = noisy_samples(size + 5, 1, 3);
    const double *const inner = noisy_samples(size / 8, 1.5, 2.5).x;
    data.y[2] = data.y[3] = data.y[1];
    w->spline = prepare_e01baf(&data);
    w->spline_fit = prepare_e02baf(&data, inner, size / 8);
    w->on_spline = (spline_call){data.m + 4, 1, w->spline.lamda, w->spline.c, 2, 0, output(4)};
    w->under_spline = w->on_spline;
    w->under_spline.out = output(1);
    w->monotone = prepare_monotone(&data, NULL, uniform_array(size, 1.5, 2.5), size);
    w->monotone_values = w->monotone;
    w->monotone_values.px = input(data.x, size);
    w->monotone_values.pf = output(size);
}

#ifdef __x86_64__
/* Asks the processor which parts of its state are not all zero. */
static bool wide_registers_are_in_use(void) {
    enum { UPPER_HALVES = 0x44 };
    unsigned state, unused;
    __asm__ volatile("xgetbv" : "=a"(state), "=d"(unused) : "c"(1));
    return (state & UPPER_HALVES) != 0;
}
#else
static bool wide_registers_are_in_use(void) { return false; }
#endif

static bool went_well(const workload *w, chebport_int ifail) {
    return ifail == 0 && !(w->watch_registers && wide_registers_are_in_use());
}

static bool run_cubics(workload *w) {
    return went_well(w, run_e01baf(&w->spline)) && went_well(w, run_e02baf(&w->spline_fit)) &&
           went_well(w, run_e02bbf(&w->on_spline)) && went_well(w, run_e02bcf(&w->on_spline)) &&
           went_well(w, run_e02bdf(&w->under_spline)) && went_well(w, run_e01bef(&w->monotone)) &&
           went_well(w, run_e01bff(&w->monotone_values)) &&
           went_well(w, run_e01bgf(&w->monotone)) && went_well(w, run_e01bhf(&w->monotone));
}

workload prepare_workload(chebport_int size) {
    seed((uint64_t)size);
    const chebport_int terms = size < 12 ? size : 12, stride = 1 + size % 3 / 2;
    const chebport_int order = size % 3, least_order = size < 14 ? 0 : order;
    const hermite nodes =
        hermite_problem(CHEBYSHEV, size / (order + 1), least_order, order, SMOOTH, 1, 3);
    const hermite fixed = hermite_problem(JITTERED, 2, 0, 1, SMOOTH, 1, 3);
    const double *const a = uniform_array(size, -1, 1);
    const samples data = noisy_samples(size, 1, 3);
    const lines sheet = noisy_lines(4, size);
    workload w = {.watch_registers = false};
    w.interpolate = prepare_e01aef(&nodes);
    w.derivative = prepare_series(a, size, stride, size, stride, 1, 3);
    w.integral = prepare_series(a, size, stride, size + 1, stride, 1, 3);
    w.value = prepare_series(a, size, 1, 1, 1, 1, 3);
    w.value.x = uniform(1, 3);
    w.fit = prepare_e02adf(&data, terms, terms);
    w.constrained_fit = prepare_e02agf(&data, &fixed, fixed.n + 2, fixed.n + 2);
    data.w[1] = 1e10;
    w.pinned_fit = prepare_e02adf(&data, terms, terms);
    w.surface = prepare_e02caf(&sheet, 2, 2);
    w.on_surface = prepare_e02cbf(uniform_array(12, -1, 1), 3, 2, uniform_array(size, -1, 1), size);
    w.transform = output(size);
    w.batch = output(size);
    prepare_cubics(&w, size);
    return w;
}

static void soil(double *values, chebport_int count, double value) {
    for (chebport_int i = 0; i < count; i++)
        values[i] = value;
}

void soil_workspaces(const workload *w, double value) {
    soil(w->interpolate.wrk, w->interpolate.lwrk, value);
    soil(w->constrained_fit.work, w->constrained_fit.lwrk, value);
    soil(w->surface.work, w->surface.nwork, value);
    soil(w->on_surface.work, w->on_surface.nwork, value);
    for (const fit_call *c = &w->fit; c != NULL; c = c == &w->fit ? &w->pinned_fit : NULL) {
        soil(c->work, 3 * c->m, value);
        soil(c->work2, 2 * c->kplus1, value);
    }
    soil(w->spline.work1, w->spline.lwrk, value);
    soil(w->spline_fit.work2, 4 * w->spline_fit.ncap7, value);
    memset(w->interpolate.iwrk, 0x55, (size_t)w->interpolate.liwrk * sizeof(chebport_int));
}

bool run_workload(workload *w, bool with_transform) {
    const chebport_int size = w->value.np1;
    const double t = 0.3;
    chebport_int transform_ifail = with_transform ? -1 : 0, value_ifail = -1;
    if (with_transform)
        e02aff_(&size, w->value.a, w->transform, &transform_ifail);
    if (!went_well(w, transform_ifail))
        return false;
    e02aef_(&size, w->value.a, &t, w->value.out, &value_ifail);
    return went_well(w, value_ifail) && went_well(w, run_e01aef(&w->interpolate)) &&
           went_well(w, run_e02ahf(&w->derivative)) && went_well(w, run_e02ajf(&w->integral)) &&
           went_well(w, run_e02akf(&w->value)) && went_well(w, run_e02adf(&w->fit)) &&
           went_well(w, run_e02adf(&w->pinned_fit)) &&
           went_well(w, run_e02agf(&w->constrained_fit)) && went_well(w, run_e02caf(&w->surface)) &&
           went_well(w, run_e02cbf(&w->on_surface)) && run_cubics(w) &&
           went_well(w, chebport_eval_many((size_t)size, w->value.a, 1, 3, (size_t)size, w->fit.x,
                                           w->batch));
}

/* FNV-1a */
static void mix(uint64_t *hash, const double *values, chebport_int count) {
    for (size_t i = 0; i < (size_t)count * sizeof *values; i++)
        *hash = (*hash ^ ((const unsigned char *)values)[i]) * UINT64_C(0x100000001b3);
}

uint64_t workload_digest(const workload *w) {
    const fit_call *const fits[] = {&w->fit, &w->pinned_fit, &w->constrained_fit};
    const series_call *const series[] = {&w->derivative, &w->integral, &w->value};
    const hermite *const p = &w->interpolate.p;
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    mix(&hash, w->interpolate.a, p->n);
    mix(&hash, w->interpolate.wrk, top_order(p) + 1 + p->n);
    for (int i = 0; i < 3; i++) {
        mix(&hash, fits[i]->a, fits[i]->lda * fits[i]->kplus1);
        mix(&hash, fits[i]->s, fits[i]->kplus1);
        mix(&hash, series[i]->out, series[i]->out_length);
        mix(&hash, &series[i]->value, 1);
    }
    const fit_call *const c = &w->constrained_fit;
    mix(&hash, c->work + 2 * (c->fixed.n + 1) + 3 * (c->m + c->kplus1), c->m);
    mix(&hash, (double[]){(double)c->np1, (double)w->interpolate.iwrk[0]}, 2);
    mix(&hash, w->surface.a, w->surface.na);
    mix(&hash, w->on_surface.ff, w->on_surface.mlast);
    mix(&hash, w->transform, w->value.np1);
    mix(&hash, w->batch, w->value.np1);
    mix(&hash, w->spline.lamda, w->spline.ncap7);
    mix(&hash, w->spline.c, w->spline.m);
    mix(&hash, w->spline_fit.c, w->spline_fit.ncap7 - 4);
    mix(&hash, w->spline_fit.ss, 1);
    mix(&hash, &w->on_spline.value, 1);
    mix(&hash, w->on_spline.out, 4);
    mix(&hash, w->under_spline.out, 1);
    mix(&hash, w->monotone.new_d, w->monotone.n);
    mix(&hash, w->monotone.pf, w->monotone.m);
    mix(&hash, w->monotone.pd, w->monotone.m);
    mix(&hash, w->monotone.pint, 1);
    mix(&hash, w->monotone_values.pf, w->monotone.m);
    return hash;
}
