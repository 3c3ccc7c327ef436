/* e02ahf and e02ajf. */
#include "check.h"

static const double example[] = {2.53213, 1.13032, 0.27150, 0.04434, 0.00547, 0.00054, 0.00004};

static double value_at(const double *a, chebport_int terms, double x) {
    series_call c = prepare_series(a, terms, 1, 1, 1, -0.5, 2.5);
    c.x = x;
    assert_int_equal(run_e02akf(&c), 0);
    return c.value;
}

TEST(published_derivatives) {
    const double want[2][4] = {{0.2453, 0.4777, 0.9304, 1.8119}, {0.1637, 0.3185, 0.6203, 1.2056}};
    const double *a = example;
    for (int k = 0; k < 2; k++) {
        series_call c = prepare_series(a, 7 - k, 1, 7 - k, 1, -0.5, 2.5);
        assert_int_equal(run_e02ahf(&c), 0);
        a = c.out;
        for (int i = 0; i < 4; i++)
            assert_near(value_at(a, 6 - k, i - 0.5), want[k][i], 5e-5);
    }
}

TEST(published_integral) {
    series_call c = prepare_series(example, 7, 1, 8, 1, -0.5, 2.5);
    assert_int_equal(run_e02ajf(&c), 0);
    assert_near(value_at(c.out, 8, 2) - value_at(c.out, 8, 0), 2.1515, 5e-5);
}

static void assert_gaps_untouched(const series_call *c) {
    for (chebport_int i = 0; i < c->out_length; i++)
        assert_true(is_untouched(c->out[i]) == (i % c->out_stride != 0));
}

TEST(derivative_matches_the_oracle) {
    for (chebport_int n = 1; n < 70; n++) {
        const double *const a = uniform_array(n, -1, 1);
        series_call c = prepare_series(a, n, 1 + n % 3, n, 1 + n % 4, -3, 2);
        assert_int_equal(run_e02ahf(&c), 0);
        big *const want = exact_derivative(exact_copy(a, n), n);
        for (chebport_int j = 0; j < n; j++)
            want[j] = big_div(want[j], big_of(2.5));
        assert_at_most(error_units(c.out, c.out_stride, want, n), 3 + sqrt((double)n));
        assert_true(c.out[(n - 1) * c.out_stride] == 0);
        assert_near(c.value, big_to_double(exact_value(exact_copy(a, n), n, big_of(-1))),
                    2 * (double)n * UNIT);
        assert_gaps_untouched(&c);
    }
}

TEST(integral_differentiates_back) {
    for (chebport_int n = 1; n < 70; n++) {
        const double *const a = uniform_array(n, -1, 1);
        series_call plain = prepare_series(a, n, 1, n + 1, 1, -3, 2);
        series_call strided = prepare_series(a, n, 1 + n % 3, n + 1, 1 + n % 4, -3, 2);
        plain.value = strided.value = 0.75;
        assert_true(run_e02ajf(&plain) == 0 && run_e02ajf(&strided) == 0);
        assert_at_most(largest_difference(strided.out, strided.out_stride, plain.out, n + 1), 0);
        assert_gaps_untouched(&strided);
        const big *const b = exact_copy(plain.out, n + 1), *const back = exact_derivative(b, n + 1);
        assert_near(big_to_double(exact_value(b, n + 1, big_of(-1))), 0.75, 16 * UNIT);
        for (chebport_int j = 0; j < n; j++)
            assert_near(big_to_double(back[j]) / 2.5, a[j], (4 + 2 * sqrt((double)n)) * UNIT);
    }
}

/* The result at unit strides, after a check that every other pair of strides gives the same. */
static series_call at_every_stride(chebport_int (*run)(const series_call *), const double *a,
                                   chebport_int n, chebport_int out_terms) {
    series_call plain = prepare_series(a, n, 1, out_terms, 1, -3, 2);
    assert_int_equal(run(&plain), 0);
    for (chebport_int strides = 1; strides < 9; strides++) {
        series_call c = prepare_series(a, n, 1 + strides % 3, out_terms, 1 + strides / 3, -3, 2);
        assert_true(run(&c) == 0 && c.value == plain.value);
        assert_at_most(largest_difference(c.out, c.out_stride, plain.out, out_terms), 0);
        assert_gaps_untouched(&c);
    }
    return plain;
}

TEST(every_length_and_pair_of_strides) {
    for (chebport_int n = 1; n <= 33; n++) {
        const double *const a = uniform_array(n, -1, 1);
        big *const exact = exact_copy(a, n), *const want = exact_derivative(exact, n);
        for (chebport_int j = 0; j < n; j++)
            want[j] = big_div(want[j], big_of(2.5));
        const series_call d = at_every_stride(run_e02ahf, a, n, n);
        assert_at_most(error_units(d.out, 1, want, n), 3 + sqrt((double)n));
        assert_near(d.value, big_to_double(exact_value(exact, n, big_of(-1))),
                    2 * (double)n * UNIT);
        /* Each coefficient of the integral but the first takes three roundings. */
        const series_call b = at_every_stride(run_e02ajf, a, n, n + 1);
        for (chebport_int k = 1; k <= n; k++) {
            const big difference = big_sub(exact[k - 1], big_of(k + 1 < n ? a[k + 1] : 0));
            const big truth = big_div(big_mul(difference, big_of(1.25)), big_of((double)k));
            assert_at_most(error_units(b.out + k, 1, &truth, 1), 3);
        }
        assert_true(release_arrays());
    }
}

/* Whether storing result i leaves a(0)..a(i - lag) intact, for every i. */
static bool is_allowed(const series_call *c, chebport_int shift, chebport_int lag) {
    for (chebport_int i = 0; i < c->np1 + lag - 1; i++)
        for (chebport_int j = 0; j <= i - lag; j++)
            if (shift + i * c->out_stride == j * c->ia1)
                return false;
    return true;
}

static void try_overlaps(chebport_int (*run)(const series_call *), chebport_int lag) {
    int tried = 0;
    for (int trial = 0; trial < 26 * 9; trial++) {
        const chebport_int n = 1 + trial / 9, out_terms = n + lag - 1;
        series_call apart = prepare_series(uniform_array(n, -1, 1), n, 1 + trial % 3, out_terms,
                                           1 + trial / 3 % 3, 1, 4);
        const series_call before = apart;
        assert_int_equal(run(&apart), 0);
        for (chebport_int shift = -12; shift <= 12; shift++) {
            double shared[104];
            series_call c = before;
            if (!is_allowed(&c, shift, lag))
                continue;
            c.a = memcpy(shared + 12, before.a, (size_t)c.la * sizeof *shared);
            c.out = shared + 12 + shift;
            assert_int_equal(run(&c), 0);
            assert_true(c.value == apart.value);
            for (chebport_int i = 0; i < c.out_length; i += c.out_stride)
                assert_true(c.out[i] == apart.out[i]);
            tried++;
        }
    }
    assert_true(tried > 2000);
}

TEST(every_allowed_overlap) {
    try_overlaps(run_e02ahf, 1);
    try_overlaps(run_e02ajf, 2);
}

TEST(widths_that_overflow_or_are_subnormal) {
    series_call c = prepare_series((double[]){0, 0x1p1000}, 2, 1, 2, 1, -0x1p1023, 0x1p1023);
    assert_true(run_e02ahf(&c) == 0 && c.out[0] == 0x1p-22 && c.out[1] == 0 &&
                c.value == -0x1p1000);
    c = prepare_series((double[]){0, 0x1p-1000}, 2, 1, 2, 1, 0, 0x1p-1073);
    assert_true(run_e02ahf(&c) == 0 && c.out[0] == 0x1p75 && c.out[1] == 0);
    c = prepare_series((double[]){0x1p-1020}, 1, 1, 2, 1, -0x1p1023, 0x1p1023);
    c.value = 1;
    assert_true(run_e02ajf(&c) == 0 && c.out[0] == 10 && c.out[1] == 4);
}

/* The interval is short beside its distance from 0, and its width is 2^(exponent - 50). For
 * a = size T1, the derivative has d(0) = 4 size/width, and the integral has b(2) = size width/8.
 * Each is exact if it is a normal number, however far the size and the width are from 1. */
TEST(an_extreme_width_loses_no_result_that_is_in_range) {
    const double digits = 1 + 0x1p-52;
    for (int exponent = -1023; exponent <= 1023; exponent += 66) {
        const double xmin = ldexp(1, exponent), xmax = xmin * (1 + 0x1p-50);
        for (int size = -1020; size <= 1020; size += 120) {
            const double a[] = {0, ldexp(digits, size)};
            const double slope = ldexp(digits, size - exponent + 52);
            const double area = ldexp(digits, size + exponent - 53);
            series_call d = prepare_series(a, 2, 1, 2, 1, xmin, xmax);
            series_call b = prepare_series(a, 2, 1, 3, 1, xmin, xmax);
            assert_true(run_e02ahf(&d) == 0 && run_e02ajf(&b) == 0);
            assert_true(!isnormal(slope) || d.out[0] == slope);
            assert_true(!isnormal(area) || b.out[2] == area);
            assert_true(release_arrays());
        }
    }
}

static void try_refusals(chebport_int (*run)(const series_call *), chebport_int out_terms) {
    const series_call ok = prepare_series(example, 7, 2, out_terms, 3, -0.5, 2.5);
    assert_refused(run, ok, 1, "np1 = 0", c.np1 = 0);
    assert_refused(run, ok, 1, "np1 = -1", c.np1 = -1);
    assert_refused(run, ok, 1, "np1 = -", c.np1 = -LARGEST_INT - 1, c.ia1 = c.out_stride = 1,
                   c.la = c.out_length = LARGEST_INT);
    assert_refused(run, ok, 1, "xmax = -0.5", c.xmax = -0.5);
    assert_refused(run, ok, 1, "xmin = 3", c.xmin = 3);
    assert_refused(run, ok, 1, "nan", c.xmin = NAN);
    assert_refused(run, ok, 1, "inf", c.xmax = INFINITY);
    assert_refused(run, ok, 1, "ia1 = 0", c.ia1 = 0);
    assert_refused(run, ok, 1, "la = 12 and ia1 = 2", c.la--);
    assert_refused(run, ok, 1, "la = -1", c.la = -1);
    assert_refused(run, ok, 1, "la = 13", c.np1 = 5, c.ia1 = LARGEST_INT / 2 + 1);
    assert_refused(run, ok, 1, "1 = -1", c.out_stride = -1);
    assert_refused(run, ok, 1, "1 = 3", c.out_length--);
    assert_refused(run, ok, 1, "must exceed", c.np1 = c.la = c.out_length = LARGEST_INT, c.ia1 = 1);
}

TEST(refusals) {
    try_refusals(run_e02ahf, 7);
    try_refusals(run_e02ajf, 8);
}

RUN_CASES(CASE(published_derivatives), CASE(published_integral),
          CASE(derivative_matches_the_oracle), CASE(integral_differentiates_back),
          CASE(every_length_and_pair_of_strides), CASE(every_allowed_overlap),
          CASE(widths_that_overflow_or_are_subnormal),
          CASE(an_extreme_width_loses_no_result_that_is_in_range), CASE(refusals))
