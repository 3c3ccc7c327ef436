#include "check.h"

static const samples example = {
    11, (double[]){1.0, 2.1, 3.1, 3.9, 4.9, 5.8, 6.5, 7.1, 7.8, 8.4, 9.0},
    (double[]){10.4, 7.9, 4.7, 2.5, 1.2, 2.2, 5.1, 9.2, 16.1, 24.5, 35.3},
    (double[]){1, 1, 1, 1, 1, 0.8, 0.8, 0.7, 0.5, 0.3, 0.2}};

static fit_call fitted(const samples *data, chebport_int terms) {
    const fit_call c = prepare_e02adf(data, terms, terms + 2);
    assert_int_equal(run_e02adf(&c), 0);
    return c;
}

TEST(published_example) {
    const double a[4][4] = {{12.1740},
                            {12.2954, 0.2740},
                            {20.7345, 6.2016, 8.1876},
                            {24.1429, 9.4065, 10.8400, 3.0589}};
    const double s[] = {4.07, 4.28, 1.69, 6.82e-2};
    const fit_call c = fitted(&example, 4);
    for (int i = 0; i < 4; i++) {
        assert_at_most(largest_difference(c.a + i, c.lda, a[i], i + 1), 5e-5);
        assert_near(c.s[i], s[i], i < 3 ? 5e-3 : 5e-5);
        for (int row = 0; row < c.lda; row++)
            assert_true(is_untouched(c.a[row + i * c.lda]) == (row < i || row >= 4));
    }
}

/* Checks three degrees against the oracle, and returns the worst relative coefficient error. */
static double compare(const samples *data, chebport_int terms) {
    const fit_call c = fitted(data, terms);
    const chebport_int counts[] = {1, terms / 2 + 1, terms};
    double worst = 0;
    for (int i = 0; i < 3; i++) {
        const chebport_int count = counts[i], spare = data->m - count;
        const exact_fit want =
            exact_least_squares(data, data->x[0], data->x[data->m - 1], count, NULL, NULL, 0);
        const double s = spare > 0 ? sqrt(want.squares / (double)spare) : 0;
        assert_near(c.s[count - 1], s, 1e-9 * s);
        worst = fmax(worst, UNIT * error_units(c.a + count - 1, c.lda, want.a, count));
    }
    return worst;
}

TEST(matches_the_oracle) {
    const int shapes[][2] = {{2, 2},  {3, 1},    {9, 9},   {11, 4},
                             {17, 8}, {203, 25}, {40, 30}, {30, 30}};
    double worst = 0;
    for (int i = 0; i < COUNT(shapes); i++) {
        const samples data = noisy_samples(shapes[i][0], 3, 50);
        worst = fmax(worst, compare(&data, shapes[i][1]));
    }
    print_message("figure: e02adf, worst relative error %.2g\n", worst);
    assert_at_most(worst, 1e-12);
}

TEST(any_weight_can_pin_a_point) {
    const double weights[] = {1e3, 1e5, 1e10, 1e16, 1e30};
    double worst = 0;
    for (int trial = 0; trial < 40; trial++) {
        const samples data = noisy_samples(whole(14, 40), -1, 6);
        for (chebport_int pins = whole(1, 4); pins > 0; pins--)
            data.w[whole(0, data.m - 1)] = weights[trial % 5];
        worst = fmax(worst, compare(&data, whole(5, 12)));
    }
    print_message("figure: e02adf, pinned points, worst relative error %.2g\n", worst);
    assert_at_most(worst, 1e-12);
}

TEST(repeated_points_even_pinned_ones) {
    const samples data = noisy_samples(20, 0, 1);
    data.x[1] = data.x[0];
    data.x[8] = data.x[9] = data.x[7];
    assert_at_most(compare(&data, 7), 1e-12);
    data.w[7] = 1e10;
    data.w[8] = 3e10;
    assert_at_most(compare(&data, 7), 1e-12);
}

TEST(scaling_only_scales_the_result) {
    for (int trial = 0; trial < 8; trial++) {
        const int in_w = trial % 2 ? 300 : -700, in_y = trial / 2 % 2 ? 700 : -300;
        const samples data = noisy_samples(25, 0, 1);
        data.w[3] = trial < 4 ? 1 : 1e10;
        const fit_call plain = fitted(&data, 6);
        for (int i = 0; i < 25; i++) {
            data.w[i] = ldexp(data.w[i], in_w);
            data.y[i] = ldexp(data.y[i], in_y);
        }
        const fit_call scaled = fitted(&data, 6);
        for (int j = 0; j < 6; j++) {
            assert_true(scaled.a[5 + j * plain.lda] == ldexp(plain.a[5 + j * plain.lda], in_y));
            assert_true(scaled.s[j] == ldexp(plain.s[j], in_w + in_y));
        }
    }
}

/* Their squares would underflow beside the weight of the pinned point. */
TEST(tiny_residuals_are_not_lost) {
    const samples data = {3, (double[]){0, 1, 2}, (double[]){1, 4, 5},
                          (double[]){1, 1e-200, 1e-200}};
    assert_near(fitted(&data, 1).s[0] * 1e200, sqrt((9 + 16) / 2.0), 1e-14);
}

TEST(bad_ordinates_give_nan) {
    for (int trial = 0; trial < 2; trial++) {
        fit_call c = prepare_e02adf(&example, 11, 11);
        c.y = input_with(c.y, 11, 10, trial ? NAN : INFINITY);
        assert_int_equal(run_e02adf(&c), 0);
        assert_true(all_nan(c.a, 1, 11) && all_nan(c.a + 10, 11, 11) && all_nan(c.s, 1, 11));
    }
}

TEST(refusals) {
    const fit_call ok = prepare_e02adf(&example, 4, 4);
    assert_refused(run_e02adf, ok, 1, "w(11) = 0", c.w = input_with(c.w, 11, 10, 0), c.lda = 0);
    assert_refused(run_e02adf, ok, 1, "w(1) = nan", c.w = input_with(c.w, 11, 0, NAN));
    assert_refused(run_e02adf, ok, 1, "w(1) = inf", c.w = input_with(c.w, 11, 0, INFINITY));
    assert_refused(run_e02adf, ok, 2, "x(10) = 8.4 and x(11) = 8",
                   c.x = input_with(c.x, 11, 10, 8));
    assert_refused(run_e02adf, ok, 2, "x(1) = 3 and x(2) = 2.1", c.x = input_with(c.x, 11, 0, 3));
    assert_refused(run_e02adf, ok, 2, "x(11) = inf", c.x = input_with(c.x, 11, 10, INFINITY));
    assert_refused(run_e02adf, ok, 2, "x(5) = nan", c.x = input_with(c.x, 11, 4, NAN));
    assert_refused(run_e02adf, ok, 3, "every x is 2", c.x = uniform_array(11, 2, 2));
    assert_refused(run_e02adf, ok, 3, "every x is 1", c.m = 1);
    assert_refused(run_e02adf, ok, 4, "m = 0", c.m = 0);
    assert_refused(run_e02adf, ok, 4, "kplus1 = 0", c.kplus1 = 0);
    assert_refused(run_e02adf, ok, 4, "the 3 distinct", c.m = 4, c.x = input_with(c.x, 11, 1, 1));
    assert_refused(run_e02adf, ok, 5, "lda = 3", c.lda = 3);
}

RUN_CASES(CASE(published_example), CASE(matches_the_oracle), CASE(any_weight_can_pin_a_point),
          CASE(repeated_points_even_pinned_ones), CASE(scaling_only_scales_the_result),
          CASE(tiny_residuals_are_not_lost), CASE(bad_ordinates_give_nan), CASE(refusals))
