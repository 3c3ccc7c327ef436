/* Values, derivatives and integrals of splines. */
#include "check.h"

static const double knots[] = {0, 0, 0, 0, 1, 3, 3, 3, 4, 4, 6, 6, 6, 6};
static const double coefficients[] = {10, 12, 13, 15, 22, 26, 24, 18, 14, 12};

TEST(published_values) {
    const double want[] = {1, 2.3779, 3.6229, 4.8327, 5.8273, 6.3571, 6.1905, 5.1667, 3};
    spline_call c = prepare_spline((double[]){1, 1, 1, 1, 3, 6, 8, 9, 9, 9, 9}, 11,
                                   (double[]){1, 2, 4, 7, 6, 4, 3});
    for (int i = 0; i < 9; i++) {
        c.x = i + 1;
        assert_int_equal(run_e02bbf(&c), 0);
        assert_near(c.value, want[i], i % 8 ? 5e-5 : 0);
    }
}

TEST(published_derivatives_and_integral) {
    const double rows[][6] = {{0, 1, 10, 6, -10, 10.6667},
                              {1, 1, 12.7778, 1.3333, 0.6667, 10.6667},
                              {1, 2, 12.7778, 1.3333, 0.6667, 3.9167},
                              {2, 0, 15.0972, 3.9583, 4.5833, 3.9167},
                              {3, 1, 22, 10.5, 8.5, 3.9167},
                              {3, -1, 22, 12, -36, 36},
                              {4, 1, 22, -6, 0, 36},
                              {4, 2, 22, -6, 0, 1.5},
                              {6, 2, 12, -3, 3, 1.5}};
    spline_call c = prepare_spline(knots, 14, coefficients);
    for (int i = 0; i < COUNT(rows); i++) {
        c.x = rows[i][0];
        c.left = (chebport_int)rows[i][1];
        assert_int_equal(run_e02bcf(&c), 0);
        assert_at_most(largest_difference(c.out, 1, rows[i] + 2, 4), 5e-5);
    }
    assert_true(run_e02bdf(&c) == 0 && c.out[0] == 100);
}

/* Knots of every multiplicity up to four. The end knots are equal in half the trials. */
static spline_call random_spline(int trial, bool one_sign) {
    const chebport_int count = whole(8, 24);
    const samples s = scaled_samples(count, trial);
    for (chebport_int i = 4; i < count - 4; i++)
        if (whole(0, 1) && s.x[i - 1] != s.x[i - 4] && i > 4)
            s.x[i] = s.x[i - 1];
    for (int i = 0; i < 3 && trial / SCALES % 2; i++) {
        s.x[i] = s.x[3];
        s.x[count - 1 - i] = s.x[count - 4];
    }
    for (chebport_int i = 0; i < count && one_sign; i++)
        s.y[i] = fabs(s.y[i]) * pow(10, uniform(-8, 0));
    return prepare_spline(s.x, count, s.y);
}

/* In units of u times the sum of the moduli of the terms. */
static double error_of(double got, const spline_call *c, bool from_left, int derivative) {
    const big *const b = exact_b_splines(c->lamda, c->ncap7, c->x, from_left, derivative);
    big error = big_of(got), size = big_of(0);
    for (chebport_int j = 0; j < c->ncap7 - 4; j++) {
        error = big_sub(error, big_times(b[j], c->c[j]));
        size = big_add(size, big_abs(big_times(b[j], c->c[j])));
    }
    return fabs(big_ratio(error, size)) / UNIT;
}

/* That sum is at most the largest coefficient in use, and is the value if they share a sign. */
TEST(values_and_derivatives_match_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 12 * SCALES; trial++) {
        spline_call c = random_spline(trial, trial / SCALES % 3 == 0);
        const double start = c.lamda[3], end = c.lamda[c.ncap7 - 4];
        for (int point = 0; point < 12; point++) {
            c.x = point % 3 ? c.lamda[whole(3, c.ncap7 - 4)] : uniform(start, end);
            c.left = point % 2;
            assert_true(run_e02bbf(&c) == 0 && isfinite(c.value) && run_e02bcf(&c) == 0);
            worst = fmax(worst, error_of(c.value, &c, c.x == end, 0));
            const bool from_left = c.x == end || (c.left == 1 && c.x > start);
            assert_true(from_left || c.out[0] == c.value);
            /* At the last two scales, higher derivatives are beyond the range of double. */
            for (int k = 0; k <= (trial % SCALES < 4 ? 3 : 1); k++)
                assert_at_most(error_of(c.out[k], &c, from_left, k), 64);
        }
        assert_true(release_arrays());
    }
    print_message("figure: e02bbf, worst %.2g units\n", worst);
    assert_at_most(worst, 18);
}

/* The coefficients of 1 are all 1, and those of x are the means of three knots. */
TEST(integrals_of_lines) {
    enum { KNOTS = 5004 };
    double *const t = noisy_samples(KNOTS, 2, 7).x, *const line = temporary(KNOTS, sizeof *line);
    for (int i = 0; i < 4; i++) {
        t[i] = 2;
        t[KNOTS - 1 - i] = 7;
    }
    for (int i = 0; i < KNOTS - 4; i++)
        line[i] = (t[i + 1] + t[i + 2] + t[i + 3]) / 3;
    spline_call c = prepare_spline(t, KNOTS, line);
    assert_int_equal(run_e02bdf(&c), 0);
    assert_near(c.out[0], 22.5, 2 * UNIT * 22.5);
}

TEST(a_range_whose_width_overflows) {
    const double e = 0x1.8p1023;
    spline_call c =
        prepare_spline((double[]){-e, -e, -e, -e, e, e, e, e}, 8, (double[]){0, 0.25, 0.5, 0.75});
    c.x = 0;
    assert_true(run_e02bbf(&c) == 0 && c.value == 0.375);
    assert_true(run_e02bcf(&c) == 0 && c.out[1] == 0x1p-1025);
    assert_true(run_e02bdf(&c) == 0 && c.out[0] == 0.75 * e);
    const own_spline_call own = {c, 0, 1, &c.x, e, output(1)};
    assert_true(run_chebport_spline_eval_many(&own) == 0 && own.y[0] == 0.375);
    assert_true(run_chebport_spline_integral(&own) == 0 && c.out[0] == 0.5625 * e);
}

TEST(refusals) {
    const spline_call ok = prepare_spline(knots, 14, coefficients);
    assert_refused(run_e02bbf, ok, 2, "ncap7 = 7", c.ncap7 = 7, c.x = 9);
    assert_refused(run_e02bbf, ok, 1, "x = nan", c.x = NAN);
    assert_refused(run_e02bbf, ok, 1, "lamda(4) = 6 and lamda(11) = 6", c.x = 6,
                   c.lamda = input_with(knots, 14, 3, 6));
    assert_refused(run_e02bbf, ok, 1, "lamda(11) = inf",
                   c.lamda = input_with(knots, 14, 10, INFINITY));
    assert_refused(run_e02bcf, ok, 1, "ncap7 = -1", c.ncap7 = -1);
    assert_refused(run_e02bcf, ok, 2, "x = -1e-300; it must lie in [0, 6]", c.x = -1e-300);
    assert_refused(run_e02bcf, ok, 2, "lamda(4) = nan", c.lamda = input_with(knots, 14, 3, NAN));
    assert_refused(run_e02bdf, ok, 1, "ncap7 = 7", c.ncap7 = 7);
    assert_refused(run_e02bdf, ok, 2, "not empty", c.lamda = uniform_array(14, 1, 1));
    assert_refused(run_e02bdf, ok, 2, "lamda(5) = 5 and lamda(6) = 3",
                   c.lamda = input_with(knots, 14, 4, 5));
    assert_refused(run_e02bdf, ok, 2, "lamda(1) = -1", c.lamda = input_with(knots, 14, 0, -1));
    assert_refused(run_e02bdf, ok, 2, "lamda(14) = 7", c.lamda = input_with(knots, 14, 13, 7));
    spline_call outside = ok;
    outside.x = 6.5;
    assert_failure(run_e02bbf(&outside), 1, "x = 6.5");
    assert_true(outside.value == 0);
}

/* The search compares bit patterns, in which the two zeros differ. */
TEST(a_knot_at_zero_is_found_whatever_its_sign) {
    const double c[] = {1, 1, 1, 1, 2, 2, 2, 2};
    for (int signs = 0; signs < 32; signs++) {
        double step[] = {-1, -1, -1, -1, 0, 0, 0, 0, 1, 1, 1, 1};
        for (int i = 0; i < 4; i++)
            step[4 + i] = signs >> i & 1 ? -0.0 : 0.0;
        spline_call call = prepare_spline(step, COUNT(step), c);
        call.x = signs >> 4 ? -0.0 : 0.0;
        call.left = 1;
        assert_true(run_e02bbf(&call) == 0 && call.value == 2);
        assert_true(run_e02bcf(&call) == 0 && call.out[0] == 1);
    }
}

/* The first and the last piece are empty here. The spline is x, by the means of three knots. */
TEST(limits_at_the_ends_are_from_inside) {
    const double t[] = {-3, -3, -3, 0, 0, 3, 6, 6, 9, 9, 9}, line[] = {-2, -1, 1, 3, 5, 7, 8};
    spline_call c = prepare_spline(t, COUNT(t), line);
    for (int i = 0; i < 4; i++) {
        c.x = i < 2 ? 0 : 6;
        c.left = i % 2;
        assert_true(run_e02bcf(&c) == 0 && run_e02bbf(&c) == 0);
        assert_all_near(c.out, 1, ((double[]){c.x, 1, 0, 0}), 1e-15);
        assert_near(c.value, c.x, 1e-15);
    }
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* In place, sorted or not, on knots and between them. */
TEST(a_batch_gives_the_bits_of_single_calls) {
    for (int trial = 0; trial < 8 * SCALES; trial++) {
        const chebport_int points = whole(1, 150), count = trial % 5 ? 0 : 300;
        own_spline_call c = {
            count ? prepare_spline(random_knots(count, false), count, uniform_array(count, -1, 1))
                  : random_spline(trial, false),
            .points = points};
        spline_call *const s = &c.spline;
        double *const x = uniform_array(points, s->lamda[3], s->lamda[s->ncap7 - 4]);
        for (chebport_int i = 0; i < points; i += 3)
            x[i] = s->lamda[whole(3, s->ncap7 - 4)];
        if (trial / SCALES % 4 > 1)
            qsort(x, (size_t)points, sizeof *x, by_size);
        for (c.derivative = 0; c.derivative <= (trial % SCALES < 4 ? 3 : 1); c.derivative++) {
            c.x = c.y = memcpy(output(points), x, (size_t)points * sizeof *x);
            assert_int_equal(run_chebport_spline_eval_many(&c), 0);
            for (chebport_int i = 0; i < points; i++) {
                s->x = x[i];
                assert_true(run_e02bcf(s) == 0 && s->out[c.derivative] == c.y[i]);
            }
        }
        assert_true(release_arrays());
    }
}

TEST(a_batch_marks_only_the_places_outside) {
    enum { POINTS = 70 };
    own_spline_call c = {
        prepare_spline(knots, 14, coefficients), 0, POINTS, NULL, 0, output(POINTS)};
    const double outside[] = {NAN, 6.5, -1e-300, INFINITY};
    for (int bad = 0; bad < POINTS; bad++) {
        c.x = input_with(uniform_array(POINTS, 4, 4), POINTS, bad, outside[bad % 4]);
        assert_int_equal(run_chebport_spline_eval_many(&c), 2);
        for (int i = 0; i < POINTS; i++)
            assert_true(i == bad ? isnan(c.y[i]) : fabs(c.y[i] - 22) < 1e-14);
        c.to = c.x[bad];
        assert_true(run_chebport_spline_integral(&c) == 2 && all_nan(c.spline.out, 1, 1));
    }
    c.to = 1;
    c.spline.x = 7;
    assert_int_equal(run_chebport_spline_integral(&c), 2);
}

TEST(our_own_functions_refuse_in_silence) {
    const own_spline_call ok = {prepare_spline(knots, 14, coefficients), 0, 1, knots, 0, output(1)};
    own_spline_call bad[] = {ok, ok, ok, ok};
    bad[0].spline.ncap7 = 7;
    bad[1].spline.lamda = input_with(knots, 14, 3, 6);
    bad[2].derivative = -1;
    bad[3].derivative = 4;
    for (int i = 0; i < COUNT(bad); i++)
        assert_true(run_chebport_spline_eval_many(&bad[i]) == 1 &&
                    (i >= 2 || run_chebport_spline_integral(&bad[i]) == 1));
    assert_true(outputs_are_untouched() && last_message[0] == '\0');
}

/* By the rule of the trapezium with end slopes, which is exact for a cubic. */
static big exact_integral(const spline_call *s, double low, double high) {
    big sum = big_of(0);
    for (chebport_int i = 3; i < s->ncap7 - 4; i++) {
        const double ends[] = {fmax(low, s->lamda[i]), fmin(high, s->lamda[i + 1])};
        const big h = big_sub(big_of(ends[1]), big_of(ends[0]));
        for (int k = 0; k < 4 && h.sign > 0; k++) {
            const big *const b = exact_b_splines(s->lamda, s->ncap7, ends[k % 2], k % 2, k / 2);
            const big factor =
                k < 2 ? big_times(h, 0.5) : big_div(big_mul(h, h), big_of(k == 2 ? 12 : -12));
            for (chebport_int j = i - 3; j <= i; j++)
                sum = big_add(sum, big_mul(factor, big_times(b[j], s->c[j])));
        }
    }
    return sum;
}

TEST(partial_integrals_keep_their_relative_accuracy) {
    for (int trial = 0; trial < 12 * SCALES; trial++) {
        own_spline_call c = {.spline =
                                 random_spline(trial - trial % SCALES + trial % SCALES % 4, true)};
        spline_call *const s = &c.spline;
        const double start = s->lamda[3], end = s->lamda[s->ncap7 - 4];
        s->x = trial % 5 ? uniform(start, end) : s->lamda[whole(3, s->ncap7 - 4)];
        c.to =
            trial % 7 ? s->x + (uniform(start, end) - s->x) * (trial / SCALES % 2 ? 1 : 1e-8) : end;
        assert_int_equal(run_chebport_spline_integral(&c), 0);
        const double want = big_to_double(exact_integral(s, fmin(s->x, c.to), fmax(s->x, c.to)));
        assert_near(s->out[0], c.to < s->x ? -want : want, 20 * UNIT * want);
        assert_true(release_arrays());
    }
}

RUN_CASES(CASE(published_values), CASE(published_derivatives_and_integral),
          CASE(values_and_derivatives_match_the_oracle), CASE(integrals_of_lines),
          CASE(a_range_whose_width_overflows), CASE(refusals),
          CASE(a_knot_at_zero_is_found_whatever_its_sign), CASE(limits_at_the_ends_are_from_inside),
          CASE(a_batch_gives_the_bits_of_single_calls), CASE(a_batch_marks_only_the_places_outside),
          CASE(our_own_functions_refuse_in_silence),
          CASE(partial_integrals_keep_their_relative_accuracy))
