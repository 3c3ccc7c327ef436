/* e01bef, e01bff, e01bgf and e01bhf. */
#include "check.h"

#include <stdlib.h>

static const samples example = {
    9, (double[]){7.99, 8.09, 8.19, 8.7, 9.2, 10, 12, 15, 20},
    (double[]){0, 0.27643e-4, 0.43750e-1, 0.16918, 0.46943, 0.94374, 0.99864, 0.99992, 0.99999},
    NULL};

static monotone_call solved(const samples *data, const double *px, chebport_int m) {
    const monotone_call c = prepare_monotone(data, NULL, px, m);
    assert_true(run_e01bef(&c) == 0 && run_e01bgf(&c) == 0 && run_e01bhf(&c) == 0);
    return c;
}

TEST(published_example) {
    const double want[] = {0, 0.4640, 0.9645, 0.9965, 0.9992, 0.9998, 0.9999, 1, 1, 1, 1};
    double px[11];
    for (int i = 0; i < 11; i++)
        px[i] = fmin(20, 7.99 + 1.201 * i);
    monotone_call c = solved(&example, px, 11);
    assert_all_near(c.pf, 1, want, 5e-5);
    assert_near(*c.pint, 10.7648, 5e-5);
    c.a = 12;
    c.b = 10;
    assert_int_equal(run_e01bhf(&c), 0);
    assert_near(*c.pint, -1.9622, 5e-5);
}

static double distance(double got, big want) {
    return fabs(big_to_double(big_sub(big_of(got), want)));
}

static chebport_int piece_of(const monotone_call *c, double x) {
    chebport_int i = 0;
    while (i < c->n - 2 && x >= c->x[i + 1])
        i++;
    return i;
}

static big exact_at(const monotone_call *c, chebport_int i, double x, int derivative) {
    return exact_hermite(c->x + i, c->f + i, c->d + i, x, derivative);
}

static big exact_integral_to(const monotone_call *c, double x) {
    big sum = exact_at(c, piece_of(c, x), x, -1);
    for (chebport_int i = 0; i < piece_of(c, x); i++)
        sum = big_add(sum, exact_at(c, i, c->x[i + 1], -1));
    return sum;
}

static double chord(const monotone_call *c, chebport_int i) {
    return fabs(c->f[i + 1] - c->f[i]) / (c->x[i + 1] - c->x[i]);
}

TEST(matches_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 20 * SCALES; trial++) {
        const samples data = scaled_samples(3 + trial / SCALES, trial);
        const chebport_int n = data.m;
        data.y[n / 2] = trial % 5 ? data.y[n / 2] : data.y[n / 2 - 1];
        monotone_call c = solved(&data, uniform_array(9, data.x[0], data.x[n - 1]), 9);
        for (chebport_int i = 0; i < n; i++) {
            const double size = i == 0       ? chord(&c, 0)
                                : i == n - 1 ? chord(&c, n - 2)
                                             : fabs(c.d[i]);
            assert_at_most(distance(c.d[i], exact_monotone_slope(c.x, c.f, n, i)),
                           12 * UNIT * size);
        }
        for (int j = 0; j < 9; j++) {
            const chebport_int i = piece_of(&c, c.px[j]);
            const double error = distance(c.pf[j], exact_at(&c, i, c.px[j], 0)) /
                                 fmax(fabs(c.f[i]), fabs(c.f[i + 1])) / UNIT;
            assert_at_most(error, 16);
            worst = fmax(worst, error);
            assert_at_most(distance(c.pd[j], exact_at(&c, i, c.px[j], 1)),
                           32 * UNIT * chord(&c, i));
        }
        c.a = c.px[0];
        c.b = c.px[1];
        assert_int_equal(run_e01bhf(&c), 0);
        const double size = fabs(c.b - c.a) * largest_difference(c.f, 1, uniform_array(n, 0, 0), n);
        if (trial % SCALES <
            4) /* at the last two scales the integral is beyond the range of double */
            assert_at_most(
                distance(*c.pint, big_sub(exact_integral_to(&c, c.b), exact_integral_to(&c, c.a))),
                16 * UNIT * size);
        assert_true(release_arrays());
    }
    print_message("figure: e01bff, worst %.2g units\n", worst);
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Steps and gaps of wildly different sizes, with flat stretches. */
TEST(monotone_data_give_no_overshoot) {
    enum { N = 30, M = 2000 };
    for (int trial = 0; trial < 3 * SCALES; trial++) {
        const samples data = scaled_samples(N, trial);
        const double step = fabs(data.y[0]);
        data.y[0] = 0;
        for (int i = 1; i < N; i++) {
            data.y[i] = data.y[i - 1] + (whole(0, 3) ? step * pow(10, uniform(-12, 0)) : 0);
            data.x[i] = data.x[i - 1] + (data.x[i] - data.x[i - 1]) * (i % 4 ? 1 : 1e-6);
        }
        double *const px = uniform_array(M, data.x[0], data.x[N - 1]);
        memcpy(px, data.x, N * sizeof *px);
        qsort(px, M, sizeof *px, by_value);
        const monotone_call c = solved(&data, px, M);
        for (int j = 1; j < M; j++) {
            const chebport_int i = piece_of(&c, px[j]);
            assert_true(c.pf[j] >= c.f[i] && c.pf[j] <= c.f[i + 1]);
            assert_true(c.pf[j] >= c.pf[j - 1] * (1 - 8 * UNIT));
            assert_true((px[j] != c.x[i] && c.f[i] != c.f[i + 1]) ||
                        (c.pf[j] == c.f[i] && c.pd[j] == c.d[i]));
        }
        assert_true(c.pf[M - 1] == c.f[N - 1]);
    }
}

TEST(a_value_depends_on_its_point_alone) {
    enum { M = 203 };
    for (int trial = 0; trial < 9; trial++) {
        const samples data = scaled_samples(trial < 3 ? 2 : trial < 6 ? 40 : 900, 0);
        double *const px = uniform_array(M, data.x[0], data.x[data.m - 1]);
        for (int j = 0; j < M; j += 3)
            px[j] = data.x[whole(0, data.m - 1)];
        if (trial % 3 > 0)
            qsort(px, M, sizeof *px, by_value);
        for (int j = 0; j < M / 2 && trial % 3 == 2; j++) {
            const double low = px[j];
            px[j] = px[M - 1 - j];
            px[M - 1 - j] = low;
        }
        const monotone_call all = solved(&data, px, M);
        monotone_call c = all;
        for (chebport_int j = 0; j < M; j++) {
            c.m = j % 2 ? 1 : M - j;
            c.px = c.pf = memcpy(output(c.m), px + j, (size_t)c.m * sizeof *px);
            assert_int_equal(run_e01bff(&c), 0);
            assert_at_most(largest_difference(c.pf, 1, all.pf + j, c.m), 0);
        }
        assert_true(release_arrays());
    }
}

/* The curve is x^3. */
TEST(extrapolation_warns_and_computes) {
    const samples data = {3, (double[]){0, 1, 2}, (double[]){0, 1, 8}, NULL};
    double *const px = uniform_array(70, 1, 1);
    memcpy(px + 40, (double[]){3, -1, NAN}, 3 * sizeof *px);
    px[69] = 4;
    monotone_call c = prepare_monotone(&data, (double[]){0, 3, 12}, px, 70);
    assert_failure(run_e01bgf(&c), 4, "px(41) = 3 lies outside the range of x, [0, 2]");
    assert_code(NW_EXTRAPOLATE, "px[40] = 3");
    assert_true(c.pf[40] == 27 && c.pd[40] == 27 && c.pf[41] == -1 && c.pd[41] == 3 &&
                c.pf[69] == 64);
    assert_true(all_nan(c.pf + 42, 1, 1) && all_nan(c.pd + 42, 1, 1) && c.pf[43] == 1);
    c.px = c.pf = px;
    assert_failure(run_e01bff(&c), 4, "px(41) = 3 ");
    c.b = 4;
    assert_failure(run_e01bhf(&c), 3, "b = 4");
    assert_code(NW_INTERVAL_EXTRAPOLATE, "b = 4");
    assert_near(*c.pint, 64, 1e-13);
    c.a = -2;
    assert_failure(run_e01bhf(&c), 3, "a = -2");
    assert_near(*c.pint, 60, 1e-13);
    c.a = NAN;
    assert_failure(run_e01bhf(&c), 3, "a = nan");
    assert_true(isnan(*c.pint));
}

TEST(an_ordinate_that_is_not_finite_spoils_only_its_neighbours) {
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (int i = 0; i < 3; i++) {
        samples data = example;
        data.y = memcpy(temporary(9, sizeof(double)), example.y, 9 * sizeof(double));
        data.y[4] = bad[i];
        const monotone_call c = solved(&data, (double[]){8.15, 8.7, 19, 8.5, 9, 9.2, 11}, 7);
        assert_true(isfinite(c.d[2]) && all_nan(c.d + 3, 1, 3) && isfinite(c.d[6]));
        assert_true(isfinite(c.pf[0]) && c.pf[1] == c.f[3] && isfinite(c.pf[2]));
        assert_true(all_nan(c.pf + 3, 1, 4) && all_nan(c.pd + 3, 1, 4) && all_nan(c.pint, 1, 1));
        data.y[2] = bad[i];
        assert_true(all_nan(solved(&data, data.x, 1).d, 1, 1));
    }
}

TEST(two_points_and_a_width_that_overflows) {
    const double e = 0x1.8p1023;
    for (chebport_int n = 2; n <= 3; n++) {
        const samples data = {n, (double[]){-e, n == 2 ? e : 0, e},
                              (double[]){-3, n == 2 ? 3 : 0, 3}, NULL};
        const monotone_call c = solved(&data, (double[]){e / 2}, 1);
        assert_true(c.d[0] == 0x1p-1022 && c.d[1] == c.d[0] && c.pf[0] == 1.5 &&
                    c.pd[0] == c.d[0] && *c.pint == 0);
    }
}

TEST(refusals) {
    chebport_int (*const runs[])(const monotone_call *) = {run_e01bff, run_e01bgf, run_e01bef,
                                                           run_e01bhf};
    const monotone_call ok = prepare_monotone(&example, example.y, example.x, 9);
    for (int i = 0; i < 4; i++) {
        assert_refused(runs[i], ok, 1, "n = 1", c.n = 1, c.m = 0);
        assert_code(NE_INT_ARG_LT, "n = 1");
        assert_refused(runs[i], ok, 2, "x(8) = 15 and x(9) = 15", c.x = input_with(c.x, 9, 8, 15),
                       c.m = 0);
        assert_refused(runs[i], ok, 2, "x(2) = nan", c.x = input_with(c.x, 9, 1, NAN));
        assert_code(NE_NOT_MONOTONIC, "x[1] = nan");
        if (i < 2)
            assert_refused(runs[i], ok, 3, "m = 0", c.m = 0);
    }
}

/* Beside zeros, where a slope that is cut to three chords rounds either way, down to subnormal
 * ordinates and slopes. */
TEST(values_stay_between_their_ordinates_exactly) {
    enum { N = 6, M = 60 };
    const double scales[][2] = {{1, 1}, {1, 1e-320}, {1e200, 1e-122}, {1e-3, 1e300}, {10, 1.7e308}};
    const samples dip = {3, (double[]){0.2, 0.3, 1}, (double[]){8, 0, 7.9}, NULL};
    assert_true(solved(&dip, (double[]){3 * 0.1}, 1).pf[0] >= 0);
    for (int trial = 0; trial < 400; trial++) {
        const double *const scale = scales[trial % COUNT(scales)];
        const samples data = noisy_samples(N, 0, 20 * scale[0]);
        double px[M];
        for (int i = 0; i < N; i++)
            data.y[i] = whole(0, 2) ? scale[1] * pow(10, uniform(-3, 0)) * (trial % 2 ? -1 : 1) : 0;
        for (int j = 0; j < M; j++) {
            const chebport_int i = whole(0, N - 2);
            const double gap = (data.x[i + 1] - data.x[i]) * pow(10, uniform(-17, 0));
            px[j] = j % 2 ? data.x[i] + gap : data.x[i + 1] - gap;
        }
        const monotone_call c = solved(&data, px, M);
        for (int j = 0; j < M; j++) {
            const double *const f = c.f + piece_of(&c, px[j]);
            assert_true(fmin(f[0], f[1]) <= c.pf[j] && c.pf[j] <= fmax(f[0], f[1]));
        }
        assert_true(release_arrays());
    }
}

/* The curves are x^2 and x^3 beside 0, at either end of a piece. */
TEST(values_beside_a_point_keep_their_digits) {
    for (int trial = 0; trial < 80; trial++) {
        const double end = trial % 2 ? 1 : -1, power = 2 + trial / 2 % 2;
        const double at = end * pow(10, uniform(-40, -1));
        const double x[] = {fmin(0, end), fmax(0, end)};
        const samples data = {2, memcpy(output(2), x, sizeof x),
                              (double[]){pow(x[0], power), pow(x[1], power)}, NULL};
        const double d[] = {power * pow(x[0], power - 1), power * pow(x[1], power - 1)};
        monotone_call c = prepare_monotone(&data, d, &at, 1);
        c.a = 0;
        c.b = at;
        assert_true(run_e01bgf(&c) == 0 && run_e01bhf(&c) == 0);
        assert_near(c.pf[0] / pow(at, power), 1, 8 * UNIT);
        assert_near(c.pd[0] / pow(at, power - 1), power, 16 * UNIT);
        assert_near(*c.pint / pow(at, power + 1), 1 / (power + 1), 8 * UNIT);
    }
}

TEST(slopes_of_the_callers_own_may_overshoot) {
    const samples data = {2, (double[]){0, 1}, (double[]){0, 1}, NULL};
    const monotone_call c = prepare_monotone(&data, (double[]){-1e-9, 3}, (double[]){1e-10}, 1);
    assert_int_equal(run_e01bff(&c), 0);
    assert_near(c.pf[0], -1e-19, 1e-27);
}

TEST(a_line_stays_a_line_at_any_distance) {
    for (int trial = 0; trial < 100; trial++) {
        const samples data = noisy_samples(trial % 2 ? 2 : whole(3, 9), 0, 1);
        for (chebport_int i = 0; i < data.m; i++)
            data.y[i] = trial % 2 ? uniform(-1, 1) : data.x[i];
        const double slope = (data.y[1] - data.y[0]) / (data.x[1] - data.x[0]);
        const double far = pow(10, uniform(6, 100));
        monotone_call c = prepare_monotone(&data, NULL, (double[]){-far, far}, 2);
        c.b = far;
        assert_true(run_e01bef(&c) == 0 && run_e01bgf(&c) == 4 && run_e01bhf(&c) == 3);
        for (int j = 0; j < 2; j++) {
            assert_near(c.pf[j] / (data.y[0] + slope * (c.px[j] - data.x[0])), 1, 16 * UNIT);
            assert_true(c.pd[j] == slope);
        }
        assert_near(*c.pint / ((far - c.a) * (data.y[0] + slope * (far - c.a) / 2)), 1, 32 * UNIT);
    }
}

TEST(steps_near_the_top_of_the_range) {
    for (int from = 0; from >= -1; from--) {
        const double low = from * 0x1p1023, high = 0x1.8p1023, rise = high / 4 - low / 4;
        const samples data = {4, (double[]){0, 4, 8, 12}, (double[]){low, low, high, high}, NULL};
        monotone_call c = solved(&data, (double[]){5, 6, 8}, 3);
        c.a = 6;
        c.b = 6.5;
        assert_true(c.d[1] == 0 && c.d[2] == 0 && c.pf[0] == low + rise * 0.625 &&
                    c.pf[1] == low / 2 + high / 2 && c.pd[1] == 1.5 * rise && c.pf[2] == high);
        assert_int_equal(run_e01bhf(&c), 0);
        assert_near(*c.pint, c.pf[1] / 2 + rise * (3.0 / 16 - 1.0 / 512), 8 * UNIT * high);
    }
    const samples line = {3, (double[]){0, 4, 4.5}, (double[]){-0x1p1023, 0x1p1023, 0x1.4p1023},
                          NULL};
    assert_all_near(solved(&line, line.x, 1).d, 1, ((double[]){0x1p1022, 0x1p1022, 0x1p1022}), 0);
}

/* Added plainly, these terms would lose three digits. */
TEST(an_integral_over_many_pieces_keeps_its_digits) {
    enum { N = 20001 };
    const samples data = {N, temporary(N, sizeof(double)), uniform_array(N, 0.1, 0.1), NULL};
    for (int i = 0; i < N; i++)
        data.x[i] = i;
    assert_near(*solved(&data, data.x, 1).pint, 2000, 4 * UNIT * 2000);
}

RUN_CASES(CASE(published_example), CASE(matches_the_oracle), CASE(monotone_data_give_no_overshoot),
          CASE(a_value_depends_on_its_point_alone), CASE(extrapolation_warns_and_computes),
          CASE(an_ordinate_that_is_not_finite_spoils_only_its_neighbours),
          CASE(two_points_and_a_width_that_overflows), CASE(refusals),
          CASE(values_stay_between_their_ordinates_exactly),
          CASE(values_beside_a_point_keep_their_digits),
          CASE(slopes_of_the_callers_own_may_overshoot), CASE(a_line_stays_a_line_at_any_distance),
          CASE(steps_near_the_top_of_the_range),
          CASE(an_integral_over_many_pieces_keeps_its_digits))
