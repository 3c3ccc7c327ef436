/* e02aef, e02akf and chebport_eval_many. */
#include "check.h"

static chebport_int call_e02aef(chebport_int terms, const double *a, double t, double *value) {
    series_call c = {.np1 = terms, .la = terms, .a = a, .x = t, .value = 7};
    const chebport_int ifail = run_e02aef(&c);
    *value = c.value;
    return ifail;
}

TEST(published_examples) {
    const double a[] = {2, 0.5, 0.25, 0.125, 0.0625};
    const double want[] = {0.6875, 0.6613, 0.6943, 0.7433, 0.7843, 0.8125,
                           0.8423, 0.9073, 1.0603, 1.3733, 1.9375};
    for (int i = 0; i < 11; i++) {
        double value;
        assert_int_equal(call_e02aef(5, a, (i - 5) / 5.0, &value), 0);
        assert_near(value, want[i], 5e-5);
    }
    const double b[] = {2.53213, 1.13032, 0.27150, 0.04434, 0.00547, 0.00054, 0.00004};
    const double want_b[] = {0.3679, 0.7165, 1.3956, 2.7183};
    series_call c = prepare_series(b, 7, 1, 1, 1, -0.5, 2.5);
    for (int i = 0; i < 4; i++) {
        c.x = i - 0.5;
        assert_int_equal(run_e02akf(&c), 0);
        assert_near(c.value, want_b[i], 5e-5);
    }
}

enum { PLACES = 43 };

/* The worst error of the three evaluators at the given points x, in units of 2^-53 sum|a|. */
static double worst_error(const double *coefficients, chebport_int n, chebport_int stride,
                          const double *x, int points, double xmin, double xmax) {
    const double *const a = input(coefficients, n);
    const big *const exact = exact_copy(a, n);
    double *const batch = output(points);
    assert_int_equal(chebport_eval_many((size_t)n, a, xmin, xmax, (size_t)points, x, batch), 0);
    series_call c = prepare_series(a, n, stride, 1, 1, xmin, xmax);
    double size = 0, worst = 0;
    for (chebport_int j = 0; j < n; j++)
        size += fabs(a[j]);
    for (int i = 0; i < points; i++) {
        const big want = exact_value(exact, n, exact_normalised(x[i], xmin, xmax));
        c.x = x[i];
        assert_int_equal(run_e02akf(&c), 0);
        assert_true(c.value == batch[i]);
        double values[2] = {c.value, c.value};
        if (xmin == -1)
            assert_int_equal(call_e02aef(n, a, x[i], &values[1]), 0);
        for (int k = 0; k < 2; k++) {
            assert_true(isfinite(values[k]));
            worst =
                fmax(worst, fabs(big_to_double(big_sub(big_of(values[k]), want))) / UNIT / size);
        }
    }
    assert_true(release_arrays());
    return worst;
}

/* For coefficients drawn from [least, 1], at random points, at the ends, and near them. */
static double worst_random_error(chebport_int n, double least, double xmin, double xmax) {
    const double *const a = uniform_array(n, least, 1);
    double *const x = uniform_array(PLACES, xmin, xmax);
    for (int i = 0; i < 20; i++) {
        const double gap = i < 2 ? 0 : (xmax - xmin) * pow(2, -uniform(2, 30));
        x[i] = i % 2 ? xmin + gap : xmax - gap;
    }
    x[20] = (xmin + xmax) / 2;
    return worst_error(a, n, least < 0 ? 1 : 3, x, PLACES, xmin, xmax);
}

TEST(error_bound_holds_on_any_interval) {
    const double intervals[][2] = {{-1, 1}, {0.1, 2.3}, {-7e-200, 3e-201}};
    for (chebport_int n = 1; n <= 1024; n += n < 16 ? 1 : n < 64 ? 8 : n) {
        double worst = 0;
        for (int i = 0; i < 6; i++)
            worst = fmax(
                worst, worst_random_error(n, i % 2 - 1, intervals[i / 2][0], intervals[i / 2][1]));
        if (n == 8 || n == 32 || n == 256 || n == 1024)
            print_message("figure: evaluation, %ld terms, worst %.2g units\n", (long)n, worst);
        assert_at_most(worst, 4 + 2 * sqrt((double)n));
    }
}

/* At and about t = cos(eighths pi/8). The recurrence in s = T4(t) is delicate where |s| = 1, at the
 * even eighths. There the terms are given one sign, which makes its sums grow fastest. It changes
 * its form where s = 0, at the odd eighths. */
static double worst_error_about(int eighths, chebport_int n, double xmin, double xmax) {
    const double angle = eighths * atan(1) / 2;
    double *const a = uniform_array(n, 0, 1), x[PLACES];
    for (chebport_int k = 0; k < n; k++)
        a[k] *= eighths % 2 ? 1 : cos((double)k * angle);
    for (int i = 0; i < PLACES; i++) {
        const double gap = i == 0 ? 0 : (i % 2 ? 1 : -1) * pow(2, -uniform(4, i < 30 ? 14 : 54));
        x[i] = (xmin + xmax) / 2 + (xmax - xmin) / 2 * (cos(angle) + gap);
    }
    return worst_error(a, n, 1 + n % 2, x, PLACES, xmin, xmax);
}

/* The lengths lie about each change of method. */
TEST(error_bound_holds_where_the_recurrence_is_delicate) {
    const chebport_int lengths[] = {15, 16, 17, 18, 19, 20, 21, 39, 40, 41, 42, 43, 44, 259};
    for (int i = 0; i < COUNT(lengths); i++) {
        const chebport_int n = lengths[i];
        double worst = 0;
        for (int eighths = 1; eighths < 8; eighths++) {
            worst = fmax(worst, worst_error_about(eighths, n, -1, 1));
            worst = fmax(worst, worst_error_about(eighths, n, 0.1, 2.3));
        }
        if (n == 20 || n == 40 || n == 259)
            print_message("figure: evaluation at delicate places, %ld terms, worst %.2g units\n",
                          (long)n, worst);
        assert_at_most(worst, 4 + 2 * sqrt((double)n));
    }
}

/* At these points the roundings of the width and of the distances to the ends all turn the angle of
 * the recurrence the same way. Unless they cancel, one random series in a hundred or more passes
 * the bound. The lengths are the greatest that each method takes with x mapped in double. */
TEST(error_bound_holds_where_the_map_rounds_worst) {
    const struct {
        chebport_int terms;
        double xmin, x, xmax;
    } places[] = {{16, -0.1, 0.518, 4.1}, {16, 0.7, 1.111, 3.5},  {16, -0.8, 1.589, 2},
                  {40, 0.1, 1.546, 4.8},  {40, -0.6, 3.868, 4.1}, {40, -0.5, 3.799, 4}};
    for (int i = 0; i < COUNT(places); i++) {
        const chebport_int n = places[i].terms;
        for (int trial = 0; trial < 4000 / n; trial++)
            assert_at_most(worst_error(uniform_array(n, -1, 1), n, 1, &places[i].x, 1,
                                       places[i].xmin, places[i].xmax),
                           4 + 2 * sqrt((double)n));
    }
}

/* Multiplying x and the interval by a power of two changes no rounding, whether or not the interval
 * is then so wide or narrow that it has to be scaled back. */
TEST(the_value_does_not_depend_on_the_unit_of_x) {
    const chebport_int lengths[] = {9, 30, 50};
    for (int i = 0; i < COUNT(lengths); i++) {
        const chebport_int n = lengths[i];
        series_call plain = prepare_series(uniform_array(n, -1, 1), n, 1, 1, 1, 0.1, 2.3);
        for (int exponent = -1000; exponent <= 1000; exponent += 3) {
            series_call c = plain;
            plain.x = uniform(0.1, 2.3);
            c.xmin = ldexp(plain.xmin, exponent);
            c.xmax = ldexp(plain.xmax, exponent);
            c.x = ldexp(plain.x, exponent);
            assert_true(run_e02akf(&plain) == 0 && run_e02akf(&c) == 0 && c.value == plain.value);
        }
    }
}

/* The series T1 - T3 + T5 - ... is steepest at t = 0, where it shows any error in t. At the ends
 * its two odd residues have large sums of opposite sign, which show any cancellation in their
 * weights. */
TEST(a_long_odd_series_is_accurate_at_the_middle_and_the_ends) {
    enum { TERMS = 1000 };
    double a[TERMS] = {0}, x[PLACES];
    for (int k = 1; k < TERMS; k += 2)
        a[k] = k % 4 == 1 ? 1 : -1;
    for (int i = 0; i < PLACES; i++) {
        const double gap = pow(2, -uniform(10, 30)), places[] = {0.1 + gap, 1.2 + gap, 2.3 - gap};
        x[i] = places[i % 3];
    }
    assert_at_most(worst_error(a, TERMS, 1, x, PLACES, 0.1, 2.3), 4 + 2 * sqrt(TERMS));
}

/* At t = cos(m pi/6) for m = 0, 2, 3, 4 and 6, every Tk is a multiple of 1/2. With small whole
 * coefficients no operation rounds, so a term that is lost, repeated or of the wrong sign shows. */
TEST(every_length_and_stride_sums_exactly) {
    const double cosine[12] = {1, NAN, 0.5, 0, -0.5, NAN, -1, NAN, -0.5, 0, 0.5, NAN};
    const int sixths[] = {0, 2, 3, 4, 6};
    for (chebport_int n = 1; n <= 57; n++) {
        double *const drawn = temporary(n, sizeof *drawn);
        for (chebport_int k = 0; k < n; k++)
            drawn[k] = (double)whole(1, 999);
        const double *const a = input(drawn, n);
        for (int i = 0; i < COUNT(sixths); i++) {
            const double t = cosine[sixths[i]], x = 3 + 2 * t;
            double want = a[0] / 2, got;
            for (chebport_int k = 1; k < n; k++)
                want += a[k] * cosine[k * sixths[i] % 12];
            assert_true(call_e02aef(n, a, t, &got) == 0 && got == want);
            assert_true(chebport_eval_many((size_t)n, a, 1, 5, 1, &x, &got) == 0 && got == want);
            for (chebport_int stride = 1; stride <= 3; stride++) {
                series_call c = prepare_series(a, n, stride, 1, 1, 1, 5);
                c.x = x;
                assert_true(run_e02akf(&c) == 0 && c.value == want);
            }
        }
        assert_true(release_arrays());
    }
}

TEST(a_batch_has_the_bits_of_e02akf_at_every_length) {
    enum { POINTS = 96 + 61 }; /* a whole batch, and some groups and vectors of the next */
    for (chebport_int n = 1; n <= 57; n++) {
        const double *const a = input(uniform_array(n, -1, 1), n);
        const double *const x = input(uniform_array(POINTS, 0.1, 2.3), POINTS);
        double *const y = output(POINTS);
        assert_int_equal(chebport_eval_many((size_t)n, a, 0.1, 2.3, POINTS, x, y), 0);
        for (chebport_int stride = 1; stride <= 2; stride++) {
            series_call c = prepare_series(a, n, stride, 1, 1, 0.1, 2.3);
            for (int i = 0; i < POINTS; i++) {
                c.x = x[i];
                assert_true(run_e02akf(&c) == 0 && c.value == y[i]);
            }
        }
        assert_true(release_arrays());
    }
}

TEST(ends_map_exactly) {
    const double intervals[][2] = {
        {0.3, 0.4}, {-1.5e308, 1.7e308}, {0, 0x1p-1074}, {1e15, 1e15 + 1}};
    for (int i = 0; i < 2 * COUNT(intervals); i++) {
        const double *const ends = intervals[i / 2];
        series_call c = prepare_series((double[]){0, 1}, 2, 1, 1, 1, ends[0], ends[1]);
        c.x = ends[i % 2];
        double y;
        assert_true(run_e02akf(&c) == 0 && c.value == (i % 2 ? 1 : -1));
        assert_true(chebport_eval_many(2, c.a, c.xmin, c.xmax, 1, &c.x, &y) == 0 && y == c.value);
    }
}

TEST(e02akf_refusals) {
    const series_call ok = prepare_series((double[]){1, 2, 3}, 3, 2, 1, 1, 0, 1);
    assert_refused(run_e02akf, ok, 1, "np1 = 0", c.np1 = 0, c.x = 2);
    assert_refused(run_e02akf, ok, 1, "ia1 = 0", c.ia1 = 0);
    assert_refused(run_e02akf, ok, 1, "la = 4", c.la--);
    assert_refused(run_e02akf, ok, 1, "la = 5", c.np1 = 5, c.ia1 = LARGEST_INT / 2 + 1);
    assert_refused(run_e02akf, ok, 1, "xmin = 0 and xmax = 0", c.xmax = 0);
    assert_refused(run_e02akf, ok, 1, "xmax = inf", c.xmax = INFINITY);
    assert_refused(run_e02akf, ok, 2, "x = -1e-300; it must lie in [0, 1]", c.x = -1e-300);
    assert_refused(run_e02akf, ok, 2, "x = 1.0000000000000002", c.x = 1 + 0x1p-52);
    series_call outside = ok;
    outside.x = NAN;
    assert_failure(run_e02akf(&outside), 2, "x = nan");
    assert_true(outside.value == 0);
}

TEST(e02aef_refusals) {
    const double a[] = {2, 0};
    double p = 7;
    assert_true(call_e02aef(2, a, -1 - 4 * UNIT, &p) == 0 && p == 1);
    assert_failure(call_e02aef(2, a, -1 - 6 * UNIT, &p), 1, "xcap = -1.0000000000000007");
    assert_true(p == 0);
    assert_failure(call_e02aef(0, a, NAN, &p), 1, "xcap = nan");
    p = 7;
    assert_failure(call_e02aef(0, a, 0, &p), 2, "nplus1 = 0");
    assert_true(p == 0);
}

static void check_batches(size_t terms) {
    enum { POINTS = 203 };
    const double *const a = uniform_array((chebport_int)terms, -1, 1);
    const double *const x = uniform_array(POINTS, 2, 5);
    double alone[POINTS];
    for (int i = 0; i < POINTS; i++)
        assert_int_equal(chebport_eval_many(terms, a, 2, 5, 1, x + i, alone + i), 0);
    for (chebport_int count = 0; count <= POINTS; count++) {
        double *const y = memcpy(output(count), x, (size_t)count * sizeof *x);
        assert_int_equal(chebport_eval_many(terms, a, 2, 5, (size_t)count, y, y), 0);
        assert_at_most(largest_difference(y, 1, alone, count), 0);
    }
    for (int bad = 0; bad < POINTS; bad++) {
        double *const y = output(POINTS);
        const double outside[] = {NAN, 5.5, -INFINITY};
        assert_int_equal(chebport_eval_many(terms, a, 2, 5, POINTS,
                                            input_with(x, POINTS, bad, outside[bad % 3]), y),
                         2);
        assert_true(all_nan(y + bad, 1, 1));
        y[bad] = alone[bad];
        assert_all_near(y, 1, alone, 0);
    }
    assert_true(release_arrays());
}

TEST(a_batch_value_depends_on_its_point_alone) {
    const size_t lengths[] = {1, 2, 7, 20, 45};
    for (int i = 0; i < COUNT(lengths); i++)
        check_batches(lengths[i]);
}

TEST(a_refused_batch_is_silent) {
    const double one = 1;
    double *const y = output(1);
    assert_int_equal(chebport_eval_many(0, &one, 0, 1, 1, &one, y), 1);
    assert_int_equal(chebport_eval_many(1, &one, 1, 1, 1, &one, y), 1);
    assert_int_equal(chebport_eval_many(1, &one, 0, INFINITY, 1, &one, y), 1);
    assert_int_equal(chebport_eval_many(1, &one, 0, 1, 0, NULL, NULL), 0);
    assert_true(outputs_are_untouched() && last_message[0] == '\0');
}

/* Two intervals that differ by an exact factor of 3 give the same t, but round differently on the
 * way to it. One rounding of t would move T(n) by about n units. */
TEST(long_series_map_the_point_precisely) {
    enum { TERMS = 2000 };
    double *const a = temporary(TERMS, sizeof *a);
    a[TERMS - 1] = 1;
    series_call unit = prepare_series(a, TERMS, 1, 1, 1, -1, 1), wider = unit;
    wider.xmin = -3;
    wider.xmax = 3;
    for (int i = 0; i < 40; i++) {
        unit.x = ldexp(floor(uniform(-0x1p50, 0x1p50)), -50);
        wider.x = 3 * unit.x;
        assert_true(run_e02akf(&unit) == 0 && run_e02akf(&wider) == 0);
        assert_near(wider.value, unit.value, (4 + 2 * sqrt(TERMS)) * UNIT);
    }
}

RUN_CASES(CASE(published_examples), CASE(error_bound_holds_on_any_interval),
          CASE(error_bound_holds_where_the_recurrence_is_delicate),
          CASE(error_bound_holds_where_the_map_rounds_worst),
          CASE(the_value_does_not_depend_on_the_unit_of_x),
          CASE(a_long_odd_series_is_accurate_at_the_middle_and_the_ends),
          CASE(every_length_and_stride_sums_exactly),
          CASE(a_batch_has_the_bits_of_e02akf_at_every_length), CASE(ends_map_exactly),
          CASE(e02akf_refusals), CASE(e02aef_refusals),
          CASE(a_batch_value_depends_on_its_point_alone), CASE(a_refused_batch_is_silent),
          CASE(long_series_map_the_point_precisely))
