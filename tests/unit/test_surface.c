/* e02caf and e02cbf. */
#include "check.h"

static const double published[] = {15.34820, 5.15073,  0.10140,  1.14719, 0.14419,  -0.10464,
                                   0.04901,  -0.00314, -0.00699, 0.00153, -0.00033, -0.00022};

static lines example(void) {
    static double x[] = {0.1, 1.0, 1.6, 2.1, 3.3, 3.9, 4.2, 4.9, 0.1, 1.1, 1.9, 2.7, 3.2, 4.1,
                         4.5, 0.5, 1.1, 1.3, 2.2, 2.9, 3.5, 3.9, 1.7, 2.0, 2.4, 2.7, 3.1, 3.5};
    static double f[] = {1.01005, 1.10517, 1.17351, 1.23368, 1.39097, 1.47698, 1.52196,
                         1.63232, 2.02010, 2.23256, 2.41850, 2.61993, 2.75426, 3.01364,
                         3.13662, 3.15381, 3.34883, 3.41649, 3.73823, 4.00928, 4.25720,
                         4.43094, 5.92652, 6.10701, 6.35625, 6.54982, 6.81713, 7.09534};
    static double y[] = {0, 1, 2, 4}, xmin[] = {0, 0.1, 0.4, 1.6}, xmax[] = {5, 4.5, 4, 3.5};
    static chebport_int m[] = {8, 7, 7, 6};
    return (lines){4, m, y, xmin, xmax, {28, x, f, uniform_array(28, 1, 1)}};
}

static const double *fitted(const lines *data, chebport_int k, chebport_int l) {
    const e02caf_call c = prepare_e02caf(data, k, l);
    assert_int_equal(run_e02caf(&c), 0);
    return c.a;
}

static big surface_value(const big *a, chebport_int rows, chebport_int columns, big s, big t) {
    big *const in_x = temporary(rows, sizeof *in_x);
    for (chebport_int i = 0; i < rows; i++)
        in_x[i] = exact_value(a + i * columns, columns, t);
    return exact_value(in_x, rows, s);
}

TEST(published_fit) {
    const lines data = example();
    assert_all_near(fitted(&data, 3, 2), 1, published, 5e-6);
}

TEST(published_values) {
    const double x[] = {NAN, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5};
    const double want[] = {2.0812, 2.1888, 2.3018, 2.4204, 2.5450, 2.6758, 2.8131, 2.9572, 3.1084};
    e02cbf_call c = prepare_e02cbf(published, 3, 2, x, 10);
    c.mfirst = 2;
    c.xmin = 0.1;
    c.xmax = 4.5;
    c.y = 1;
    c.ymin = 0;
    c.ymax = 4;
    assert_int_equal(run_e02cbf(&c), 0);
    assert_all_near(c.ff + 1, 1, want, 5e-5);
    assert_true(is_untouched(c.ff[0]));
}

/* The documented method, for the quotient by both factors. */
static big *exact_quotient(const lines *data, const e02caf_call *c) {
    const chebport_int n = c->n, rows = c->k + 2 - c->inuxp1, columns = c->l + 2 - c->inuyp1;
    double *const coefficient = temporary(rows * n, sizeof(double)), *const weight = temporary(
                                                                         rows * n, sizeof(double));
    big *const a = temporary(rows * columns, sizeof *a);
    for (chebport_int s = 0, first = 0; s < n; first += c->m[s++]) {
        const samples line = {c->m[s], data->points.x + first, data->points.y + first,
                              data->points.w + first};
        const exact_fit fit = exact_least_squares(&line, c->xmin[s], c->xmax[s], rows, NULL,
                                                  c->inuxp1 > 1 ? c->nux : NULL, c->inuxp1);
        for (chebport_int i = 0; i < rows; i++) {
            coefficient[i * n + s] = big_to_double(fit.a[i]);
            weight[i * n + s] = 1 / sqrt(big_to_double(fit.variance[i]));
        }
    }
    for (chebport_int i = 0; i < rows; i++) {
        const samples across = {n, data->y, coefficient + i * n, weight + i * n};
        const exact_fit fit = exact_least_squares(&across, c->y[0], c->y[n - 1], columns, NULL,
                                                  c->inuyp1 > 1 ? c->nuy : NULL, c->inuyp1);
        memcpy(a + i * columns, fit.a, (size_t)columns * sizeof *a);
    }
    return a;
}

static big factor_at(const double *factor, chebport_int terms, big t) {
    return terms > 1 ? exact_value(exact_copy(factor, terms), terms, t) : big_of(1);
}

TEST(matches_the_oracle_with_and_without_factors) {
    for (int trial = 0; trial < 36; trial++) {
        const chebport_int nux = 1 + trial % 3, nuy = 1 + trial / 3 % 3;
        const chebport_int k = nux - 1 + whole(0, 4), l = nuy - 1 + whole(0, 3);
        const lines data = noisy_lines(l - nuy + 4, k - nux + 4);
        for (chebport_int i = 0; i < data.points.m; i++)
            data.points.w[i] *= i < data.m[0] ? 50 : 1;
        data.points.w[1] = trial % 2 ? 0 : 1e10;
        e02caf_call c = prepare_e02caf(&data, k, l);
        c.inuxp1 = nux;
        c.inuyp1 = nuy;
        c.nux = input((double[]){3, -2, 0.5}, nux > 1 ? nux : 0);
        c.nuy = input((double[]){2, 1, 0.125}, nuy > 1 ? nuy : 0);
        assert_int_equal(run_e02caf(&c), 0);
        const big *const quotient = exact_quotient(&data, &c), *const a = exact_copy(c.a, c.na);
        const double size = largest_difference(c.a, 1, uniform_array(c.na, 0, 0), c.na);
        for (int point = 0; point < 10; point++) {
            const big s = big_of(uniform(-1, 1)), t = big_of(uniform(-1, 1));
            const big factors = big_mul(factor_at(c.nux, nux, s), factor_at(c.nuy, nuy, t));
            const big want =
                big_mul(factors, surface_value(quotient, k + 2 - nux, l + 2 - nuy, s, t));
            assert_near(big_to_double(surface_value(a, k + 1, l + 1, s, t)), big_to_double(want),
                        1e-12 * size);
        }
        assert_true(release_arrays());
    }
}

TEST(evaluation_matches_the_oracle) {
    for (chebport_int points = 1; points < 70; points += 4) {
        const chebport_int k = whole(0, 9), l = whole(0, 9), na = (k + 1) * (l + 1);
        e02cbf_call c =
            prepare_e02cbf(uniform_array(na, -1, 1), k, l, uniform_array(points, -1, 1), points);
        c.y = uniform(-1, 1);
        assert_int_equal(run_e02cbf(&c), 0);
        for (chebport_int i = 0; i < points; i++) {
            const big want =
                surface_value(exact_copy(c.a, na), k + 1, l + 1, big_of(c.x[i]), big_of(c.y));
            assert_near(c.ff[i], big_to_double(want), 8 * (double)na * UNIT);
        }
    }
}

static void differentiate(double *first, chebport_int terms, chebport_int stride, double xmax) {
    const chebport_int length = 1 + (terms - 1) * stride;
    series_call c = {terms, stride, length, stride, length, 0, xmax, 0, 0, first, first};
    assert_int_equal(run_e02ahf(&c), 0);
}

/* f = x^3 y^2 + 2xy on [0, 2] by [0, 3]. */
TEST(strides_differentiate_a_surface_in_each_variable) {
    double x[20], f[20];
    for (int i = 0; i < 20; i++) {
        const int y = i / 5;
        x[i] = (i % 5) / 2.0;
        f[i] = pow(x[i], 3) * y * y + 2 * x[i] * y;
    }
    const lines data = {4,
                        (chebport_int[]){5, 5, 5, 5},
                        (double[]){0, 1, 2, 3},
                        uniform_array(4, 0, 0),
                        uniform_array(4, 2, 2),
                        {20, x, f, uniform_array(20, 1, 2)}};
    double by_x[12], by_y[12];
    memcpy(by_x, fitted(&data, 3, 2), sizeof by_x);
    memcpy(by_y, by_x, sizeof by_y);
    for (size_t j = 0; j < 3; j++)
        differentiate(by_x + j, 4, 3, 2);
    for (size_t i = 0; i < 4; i++)
        differentiate(by_y + 3 * i, 3, 1, 3);
    /* At x = 1.5 and y = 0.75. */
    const big s = big_of(0.5), t = big_of(-0.5);
    assert_near(big_to_double(surface_value(exact_copy(by_x, 12), 4, 3, s, t)),
                3 * 2.25 * 0.5625 + 1.5, 1e-12);
    assert_near(big_to_double(surface_value(exact_copy(by_y, 12), 4, 3, s, t)),
                2 * 3.375 * 0.75 + 3, 1e-12);
}

TEST(a_single_line_is_a_curve) {
    const lines data = {1,
                        (chebport_int[]){2},
                        (double[]){7},
                        (double[]){0},
                        (double[]){2},
                        {2, (double[]){0, 2}, (double[]){1, 5}, (double[]){1, 1}}};
    const double want[] = {12, 4};
    assert_all_near(fitted(&data, 1, 0), 1, want, 1e-14);
}

/* (1 + s)(1 + t) vanishes on one of two lines and at one of two points, and is still a best fit. */
TEST(terms_that_a_factor_leaves_undetermined_are_zero) {
    const lines data = {
        2,
        (chebport_int[]){2, 2},
        (double[]){-1, 1},
        (double[]){-1, -1},
        (double[]){1, 1},
        {4, (double[]){-1, 1, -1, 1}, (double[]){0, 0, 0, 4}, uniform_array(4, 1, 1)}};
    const double want[] = {4, 2, 0, 2, 1, 0, 0, 0, 0};
    e02caf_call c = prepare_e02caf(&data, 2, 2);
    c.inuxp1 = c.inuyp1 = 2;
    c.nux = c.nuy = (const double[]){2, 1};
    assert_int_equal(run_e02caf(&c), 0);
    assert_all_near(c.a, 1, want, 1e-14);
}

TEST(scaling_only_scales_the_result) {
    for (int exponent = -300; exponent <= 300; exponent += 600) {
        const lines data = noisy_lines(5, 6);
        const double *const plain = fitted(&data, 3, 2);
        for (chebport_int i = 0; i < data.points.m; i++) {
            data.points.w[i] = ldexp(data.points.w[i], 3 * exponent);
            data.points.y[i] = ldexp(data.points.y[i], exponent);
        }
        const double *const scaled = fitted(&data, 3, 2);
        for (int j = 0; j < 12; j++)
            assert_true(scaled[j] == ldexp(plain[j], exponent));
    }
}

TEST(bad_ordinates_give_nan) {
    const lines data = example();
    e02caf_call c = prepare_e02caf(&data, 3, 2);
    c.f = input_with(c.f, 28, 12, -INFINITY);
    assert_true(run_e02caf(&c) == 0 && all_nan(c.a, 1, 12));
}

TEST(e02caf_refusals) {
    const lines data = example();
    const e02caf_call ok = prepare_e02caf(&data, 3, 2);
    assert_refused(run_e02caf, ok, 1, "k = -1", c.k = -1);
    assert_refused(run_e02caf, ok, 1, "l = -1", c.l = -1);
    assert_refused(run_e02caf, ok, 1, "inuxp1 = 0", c.inuxp1 = 0);
    assert_refused(run_e02caf, ok, 1, "inuyp1 = 4", c.inuyp1 = 4);
    assert_refused(run_e02caf, ok, 1, "n = 2", c.n = 2);
    assert_refused(run_e02caf, ok, 1, "m(4) = 6", c.k = 6);
    assert_refused(run_e02caf, ok, 1, "m(1) = -8", c.m = (const chebport_int[]){-8, 7, 7, 6});
    assert_refused(run_e02caf, ok, 1, "mtot = 27", c.mtot--);
    assert_refused(run_e02caf, ok, 1, "na = 11", c.na--);
    assert_refused(run_e02caf, ok, 1, "nwork = 103", c.nwork--);
    assert_refused(run_e02caf, ok, 2, "xmin(2) = 5", c.xmin = input_with(c.xmin, 4, 1, 5));
    assert_refused(run_e02caf, ok, 2, "x(28) = 3.5", c.xmax = input_with(c.xmax, 4, 3, 3.4));
    assert_refused(run_e02caf, ok, 2, "x(9) = nan", c.x = input_with(c.x, 28, 8, NAN));
    assert_refused(run_e02caf, ok, 3, "x(9) = 2 and x(10) = 1.1", c.x = input_with(c.x, 28, 8, 2));
    assert_refused(run_e02caf, ok, 3, "y(2) = 1 and y(3) = 1", c.y = input_with(c.y, 4, 2, 1));
    assert_refused(run_e02caf, ok, 3, "y(4) = inf", c.y = input_with(c.y, 4, 3, INFINITY));
    assert_refused(run_e02caf, ok, 4, "w(3) = nan", c.w = input_with(c.w, 28, 2, NAN));
    data.points.w[22] = data.points.w[23] = 0;
    assert_refused(run_e02caf, ok, 4, "line at y(4) has 3", c.w = data.points.w,
                   c.x = input_with(c.x, 28, 27, 3.1));
    assert_refused(run_e02caf, ok, 5, "nux(2) = 0", c.inuxp1 = 2, c.nux = (const double[]){1, 0});
    assert_refused(run_e02caf, ok, 5, "nuy(1) = nan", c.inuyp1 = 2,
                   c.nuy = (const double[]){NAN, 1});
}

TEST(e02cbf_refusals) {
    const e02cbf_call ok = prepare_e02cbf(published, 3, 2, (double[]){0, 0.5, 1}, 3);
    assert_refused(run_e02cbf, ok, 1, "mfirst = 0", c.mfirst = 0);
    assert_refused(run_e02cbf, ok, 1, "mlast = 3", c.mfirst = 4);
    assert_refused(run_e02cbf, ok, 1, "k = -1", c.k = -1);
    assert_refused(run_e02cbf, ok, 1, "l = -1", c.l = -1);
    assert_refused(run_e02cbf, ok, 1, "na = 11", c.na--);
    assert_refused(run_e02cbf, ok, 1, "na = 12", c.k = c.l = LARGEST_INT);
    assert_refused(run_e02cbf, ok, 1, "nwork = 3", c.nwork--);
    assert_refused(run_e02cbf, ok, 2, "ymin = 1", c.ymin = c.xmin = 1);
    assert_refused(run_e02cbf, ok, 2, "y = 2", c.y = 2);
    assert_refused(run_e02cbf, ok, 3, "xmin = 1", c.xmin = 1);
    assert_refused(run_e02cbf, ok, 3, "x(3) = 1", c.xmax = 0.75);
}

TEST(mtot_is_only_a_declared_size) {
    const lines data = example();
    e02caf_call c = prepare_e02caf(&data, 3, 2);
    c.mtot = LARGEST_INT;
    assert_int_equal(run_e02caf(&c), 0);
    assert_all_near(c.a, 1, published, 5e-6);
}

/* Each line's own fit is extrapolated to the middle, where both are 5. Least squares gives 0.5. */
TEST(lines_over_different_parts_of_x_are_not_fitted_by_least_squares) {
    const lines data = {
        2,
        (chebport_int[]){2, 2},
        (double[]){0, 1},
        (double[]){0, 0},
        (double[]){10, 10},
        {4, (double[]){0, 1, 9, 10}, (double[]){0, 1, 1, 0}, uniform_array(4, 1, 1)}};
    const double want[] = {4 * 5, 0};
    assert_all_near(fitted(&data, 1, 0), 1, want, 1e-13);
}

/* The inverse of a coefficient's deviation is beyond the range of double in the caller's units. */
TEST(weights_and_factors_of_any_size) {
    const lines data = noisy_lines(5, 6);
    e02caf_call plain = prepare_e02caf(&data, 3, 2);
    plain.inuxp1 = 2;
    plain.nux = (const double[]){3, 1};
    assert_int_equal(run_e02caf(&plain), 0);
    for (int exponent = -1000; exponent <= 1000; exponent += 400) {
        e02caf_call c = plain;
        double *const w = temporary(c.mtot, sizeof *w);
        for (chebport_int i = 0; i < c.mtot; i++)
            w[i] = ldexp(plain.w[i], exponent);
        c.w = w;
        c.nux = (const double[]){ldexp(3, exponent), ldexp(1, exponent)};
        c.a = output(c.na);
        assert_int_equal(run_e02caf(&c), 0);
        assert_at_most(largest_difference(c.a, 1, plain.a, c.na), 0);
    }
}

/* At the middle of the y range, the factor 1 + T1 is 1. So f = 5 there is 5 + 5 T1 in y. */
TEST(a_single_line_lies_at_the_middle_of_y) {
    const lines data = {1,
                        (chebport_int[]){2},
                        (double[]){7},
                        (double[]){-1},
                        (double[]){1},
                        {2, (double[]){-1, 1}, (double[]){5, 5}, (double[]){1, 1}}};
    e02caf_call c = prepare_e02caf(&data, 0, 1);
    c.inuyp1 = 2;
    c.nuy = (const double[]){2, 1};
    assert_int_equal(run_e02caf(&c), 0);
    assert_all_near(c.a, 1, ((double[]){20, 10}), 1e-14);
}

RUN_CASES(CASE(published_fit), CASE(published_values),
          CASE(matches_the_oracle_with_and_without_factors), CASE(evaluation_matches_the_oracle),
          CASE(strides_differentiate_a_surface_in_each_variable), CASE(a_single_line_is_a_curve),
          CASE(terms_that_a_factor_leaves_undetermined_are_zero),
          CASE(scaling_only_scales_the_result), CASE(bad_ordinates_give_nan), CASE(e02caf_refusals),
          CASE(e02cbf_refusals), CASE(mtot_is_only_a_declared_size),
          CASE(lines_over_different_parts_of_x_are_not_fitted_by_least_squares),
          CASE(weights_and_factors_of_any_size), CASE(a_single_line_lies_at_the_middle_of_y))
