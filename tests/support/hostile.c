#include "hostile.h"

#include "check.h"

#include <float.h>

static const uint8_t *next, *end;

static int byte(int limit) { return next < end ? *next++ % limit : 0; }

static double hostile_real(double neighbour) {
    static const double specials[] = {NAN, INFINITY, DBL_MAX, DBL_MIN, 0x1p-1074, 0,
                                      1,   1e300,    1e-300,  1e160,   1e-160,    1e10};
    const double sign = byte(2) ? -1 : 1;
    switch (byte(4)) {
    case 0:
        return nextafter(neighbour, sign * INFINITY);
    case 1:
        return neighbour;
    case 2:
        return sign * ldexp(1 + byte(256) / 256.0, 9 * byte(256) - 1150);
    default:
        return sign * specials[byte((int)COUNT(specials))];
    }
}

/* Now and then rescales the values, and replaces a few. */
static double *spoilt(const double *values, chebport_int count, bool rescale) {
    double *const copy = temporary(count, sizeof *copy);
    const double scale = rescale && byte(4) == 1 ? hostile_real(1) : 1;
    for (chebport_int i = 0; i < count; i++)
        copy[i] = values[i] * scale;
    for (int changes = 0; changes < 4 && byte(4) == 1; changes++) {
        const chebport_int i = byte(256) % count;
        copy[i] = hostile_real(copy[i > 0 ? i - 1 : 0]);
    }
    return copy;
}

/* Moves points from [-1, 1] to a plain, huge, tiny or bad interval. */
static double *spoilt_points(const double *t, chebport_int count, const double range[2]) {
    double *const x = temporary(count, sizeof *x);
    for (chebport_int i = 0; i < count; i++)
        x[i] = range[0] * ((1 - t[i]) / 2) + range[1] * ((1 + t[i]) / 2);
    return spoilt(x, count, false);
}

/* Now and then spoils one integer. The first `loop_bounds` say how much of an array to read, so
 * they only fall. Any other may also be huge, since its partners stay small. */
static void spoil_one(chebport_int *const *integers, chebport_int count, chebport_int loop_bounds) {
    if (byte(4) != 1)
        return;
    const chebport_int which = byte((int)count), was = *integers[which];
    const chebport_int choices[] = {0,       -1,          -LARGEST_INT - 1,
                                    was - 1, LARGEST_INT, LARGEST_INT / 2 + 1};
    *integers[which] = choices[byte(which < loop_bounds ? 4 : 6)];
}

#define SPOIL_ONE(loop_bounds, ...)                                                                \
    do {                                                                                           \
        chebport_int *const integers[] = {__VA_ARGS__};                                            \
        spoil_one(integers, COUNT(integers), loop_bounds);                                         \
    } while (0)

/* Errors up to last_refusal leave the outputs alone; those above it come with results. */
static bool accepted(chebport_int ifail, int last_refusal, int last_error) {
    assert_in_range(ifail, 0, last_error);
    if (ifail != 0)
        assert_failure(ifail, (int)ifail, "ABNORMAL EXIT");
    if (ifail != 0 && ifail <= last_refusal)
        assert_true(outputs_are_untouched());
    return ifail == 0;
}

static hermite hostile_hermite(const double range[2]) {
    const bool high = byte(16) == 1;
    const chebport_int m = 1 + byte(high ? 2 : 20), most = high ? 150 + byte(60) : byte(5);
    const hermite p =
        hermite_problem((spacing)byte(3), m, high ? most - 20 : 0, most, (data_kind)byte(2), -1, 1);
    const double *const x = spoilt_points(p.x, m, range);
    return hermite_of(range[0], range[1], m, x, p.ip, spoilt(p.y, p.n, true));
}

static bool interpolate(const double range[2]) {
    const hermite p = hostile_hermite(range);
    e01aef_call c = prepare_e01aef(&p);
    chebport_int *const ip = memcpy(temporary(p.m, sizeof *ip), p.ip, (size_t)p.m * sizeof *ip);
    c.p.ip = ip;
    c.itmin = byte(64) == 1 ? LARGEST_INT : byte(4);
    c.itmax = byte(4);
    SPOIL_ONE(1, &c.p.m, &c.p.n, &c.itmin, &c.itmax, &c.lwrk, &c.liwrk, ip);
    if (!accepted(run_e01aef(&c), 3, 5))
        return false;
    for (chebport_int j = 0; j < p.n; j++)
        assert_true(isfinite(c.a[j]));
    const exact_report report = exact_assessment(&p, c.a, p.n);
    for (chebport_int k = 0; k <= top_order(&p); k++)
        assert_true(report.ratio[k] < 1 + 1e-9 && c.wrk[k] < 1);
    return true;
}

static bool use_series(const double range[2], int which) {
    const chebport_int terms = 1 + byte(60), stride = 1 + byte(3), out_stride = 1 + byte(3);
    const double *const a = spoilt(uniform_array(terms, -1, 1), terms, true);
    series_call c =
        prepare_series(a, terms, stride, terms + (which == 1), out_stride, range[0], range[1]);
    c.x = *spoilt_points(uniform_array(1, -1, 1), 1, range);
    SPOIL_ONE(0, &c.np1, &c.ia1, &c.la, &c.out_stride, &c.out_length);
    return which == 2 ? accepted(run_e02akf(&c), 2, 2)
                      : accepted(which == 0 ? run_e02ahf(&c) : run_e02ajf(&c), 1, 1);
}

static bool use_plain_series(const double range[2], int which) {
    const chebport_int size = 1 + byte(200), points = 1 + byte(70);
    const double *const a = input(spoilt(uniform_array(size, -1, 1), size, true), size);
    const double *const x =
        input(spoilt_points(uniform_array(points, -1, 1), points, range), points);
    chebport_int terms = size, ifail = -1;
    double value;
    SPOIL_ONE(1, &terms);
    if (which == 0) {
        e02aef_(&terms, a, x, &value, &ifail);
        return accepted(ifail, 2, 2);
    }
    if (which == 1) {
        e02aff_(&terms, a, output(size), &ifail);
        return accepted(ifail, 1, 1);
    }
    const int status = chebport_eval_many((size_t)(terms > 0 ? terms : 0), a, range[0], range[1],
                                          (size_t)points, x, output(points));
    assert_true(status == 0 || status == 2 || (status == 1 && outputs_are_untouched()));
    return status == 0;
}

static samples hostile_samples(const double range[2]) {
    samples s = noisy_samples(1 + byte(50), -1, 1);
    s.x = spoilt_points(s.x, s.m, range);
    s.y = spoilt(s.y, s.m, true);
    s.w = spoilt(s.w, s.m, true);
    return s;
}

static bool fit(const double range[2]) {
    const samples s = hostile_samples(range);
    const chebport_int terms = 1 + byte(20);
    fit_call c = prepare_e02adf(&s, terms, terms);
    SPOIL_ONE(2, &c.m, &c.lda, &c.kplus1);
    return accepted(run_e02adf(&c), 5, 5);
}

static bool fit_with_constraints(const double range[2]) {
    const samples s = hostile_samples(range);
    const hermite fixed = hostile_hermite(range);
    const chebport_int terms = fixed.n + 1 + byte(8);
    fit_call c = prepare_e02agf(&s, &fixed, terms, terms);
    SPOIL_ONE(3, &c.m, &c.lda, &c.fixed.m, &c.kplus1, &c.fixed.n, &c.lwrk, &c.liwrk);
    return accepted(run_e02agf(&c), 6, 7);
}

static bool fit_surface(const double range[2]) {
    const chebport_int k = byte(5), l = byte(4), n = 1 + byte(6);
    lines data = noisy_lines(n, 1 + byte(6));
    data.y = spoilt_points(noisy_samples(n, -1, 1).x, n, range);
    data.xmax = spoilt(data.xmax, n, false);
    data.points.x = spoilt(data.points.x, data.points.m, false);
    data.points.y = spoilt(data.points.y, data.points.m, true);
    data.points.w = spoilt(data.points.w, data.points.m, true);
    e02caf_call c = prepare_e02caf(&data, k, l);
    c.inuxp1 = 1 + byte((int)k + 1);
    c.inuyp1 = 1 + byte((int)l + 1);
    c.nux = input(spoilt(uniform_array(c.inuxp1, -1, 1), c.inuxp1, true), c.inuxp1);
    c.nuy = input(spoilt(uniform_array(c.inuyp1, -1, 1), c.inuyp1, true), c.inuyp1);
    c.m = data.m;
    SPOIL_ONE(1, &c.n, &c.k, &c.l, &c.mtot, &c.na, &c.inuxp1, &c.inuyp1, &c.nwork, data.m);
    return accepted(run_e02caf(&c), 5, 5);
}

static bool evaluate_surface(const double range[2]) {
    const chebport_int k = byte(8), l = byte(8), points = 1 + byte(70), na = (k + 1) * (l + 1);
    const double *const a = spoilt(uniform_array(na, -1, 1), na, true);
    e02cbf_call c =
        prepare_e02cbf(a, k, l, spoilt_points(uniform_array(points, -1, 1), points, range), points);
    c.xmin = c.ymin = range[0];
    c.xmax = c.ymax = range[1];
    c.y = *spoilt_points(uniform_array(1, -1, 1), 1, range);
    SPOIL_ONE(1, &c.mlast, &c.mfirst, &c.k, &c.l, &c.na, &c.nwork);
    return accepted(run_e02cbf(&c), 3, 3);
}

static bool build_spline(const double range[2]) {
    const samples s = hostile_samples(range);
    if (byte(2)) {
        spline_build c = prepare_e01baf(&s);
        SPOIL_ONE(0, &c.m, &c.ncap7, &c.lwrk);
        return accepted(run_e01baf(&c), 2, 2);
    }
    const chebport_int count = byte(8);
    spline_build c = prepare_e02baf(
        &s, spoilt_points(noisy_samples(count + 1, -1, 1).x, count + 1, range), count);
    SPOIL_ONE(2, &c.m, &c.ncap7);
    return accepted(run_e02baf(&c), 5, 5);
}

/* The evaluators cannot check the inner knots, so those are sometimes shuffled too. */
static bool use_spline(const double range[2]) {
    const chebport_int count = 8 + byte(40);
    double *const t = byte(3) ? noisy_samples(count, -1, 1).x : uniform_array(count, -1, 1);
    for (int i = 0; i < 4; i++) {
        t[i] = -1;
        t[count - 1 - i] = 1;
    }
    spline_call c = prepare_spline(spoilt_points(t, count, range), count,
                                   spoilt(uniform_array(count, -1, 1), count, true));
    c.x = byte(4) ? *spoilt_points(uniform_array(1, -1, 1), 1, range) : c.lamda[byte((int)count)];
    c.left = byte(2);
    SPOIL_ONE(1, &c.ncap7, &c.left);
    const int which = byte(3);
    return accepted(which == 0   ? run_e02bbf(&c)
                    : which == 1 ? run_e02bcf(&c)
                                 : run_e02bdf(&c),
                    2, 2);
}

static bool use_monotone(const double range[2]) {
    const samples s = hostile_samples(range);
    const chebport_int m = 1 + byte(100);
    const double *const t = byte(2) ? noisy_samples(m, -0.5, 0.5).x : uniform_array(m, -0.5, 0.5);
    monotone_call c = prepare_monotone(&s, s.w, spoilt_points(t, m, range), m);
    c.a = c.px[0];
    c.b = c.px[m - 1];
    SPOIL_ONE(2, &c.n, &c.m);
    const int which = byte(4);
    if (which < 2)
        return accepted(which == 0 ? run_e01bff(&c) : run_e01bgf(&c), 3, 4);
    return which == 2 ? accepted(run_e01bef(&c), 2, 2) : accepted(run_e01bhf(&c), 2, 3);
}

int hostile_call(const uint8_t *bytes, size_t size) {
    static bool (*const others[])(const double range[2]) = {
        interpolate,          interpolate, interpolate,      interpolate,  fit,
        fit_with_constraints, fit_surface, evaluate_surface, build_spline, build_spline,
        use_spline,           use_spline,  use_monotone,     use_monotone};
    next = bytes;
    end = bytes + size;
    const int routine = byte(6 + (int)COUNT(others));
    seed((uint64_t)byte(256));
    place_arrays((placement)byte(2));
    const double *const range = spoilt((const double[]){-1, 2}, 2, true);
    const bool ok = routine < 3   ? use_series(range, routine)
                    : routine < 6 ? use_plain_series(range, routine - 3)
                                  : others[routine - 6](range);
    assert_true(release_arrays());
    return ok;
}
