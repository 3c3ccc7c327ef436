/* e01baf and e02baf. */
#include "check.h"

static const samples example = {
    14, (double[]){0.2, 0.47, 0.74, 1.09, 1.6, 1.9, 2.6, 3.1, 4, 5.15, 6.17, 8, 10, 12},
    (double[]){0, 2, 4, 6, 8, 8.62, 9.1, 8.9, 8.15, 7, 6, 4.54, 3.39, 2.56},
    (double[]){0.2, 0.2, 0.3, 0.7, 0.9, 1, 1, 1, 0.8, 0.5, 0.7, 1, 1, 1}};
static const double example_knots[] = {1.5, 2.6, 4, 8};

static spline_build interpolated(const samples *data) {
    const spline_build c = prepare_e01baf(data);
    assert_int_equal(run_e01baf(&c), 0);
    return c;
}

static spline_build fitted(const samples *data, const double *inner, chebport_int count) {
    const spline_build c = prepare_e02baf(data, inner, count);
    assert_int_equal(run_e02baf(&c), 0);
    return c;
}

TEST(published_interpolant_of_exp) {
    double x[] = {0, 0.2, 0.4, 0.6, 0.75, 0.9, 1}, y[7];
    const double knots[] = {0, 0, 0, 0, 0.4, 0.6, 0.75, 1, 1, 1, 1};
    const double want[] = {1, 1.1336, 1.3726, 1.7827, 2.1744, 2.4918, 2.7183};
    for (int i = 0; i < 7; i++)
        y[i] = exp(x[i]);
    const spline_build c = interpolated(&(samples){7, x, y, NULL});
    assert_all_near(c.lamda, 1, knots, 0);
    assert_all_near(c.c, 1, want, 5e-5);
}

TEST(published_fit) {
    const double want[] = {-0.0465, 3.6150, 8.5724, 9.4261, 7.2716, 4.1207, 3.0822, 2.5597};
    const double knots[] = {0.2, 0.2, 0.2, 0.2, 1.5, 2.6, 4, 8, 12, 12, 12, 12};
    const spline_build c = fitted(&example, example_knots, 4);
    assert_all_near(c.lamda, 1, knots, 0);
    assert_all_near(c.c, 1, want, 5e-5);
    assert_near(*c.ss, 0.18e-2, 5e-5);
}

TEST(interpolant_matches_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 20 * SCALES; trial++) {
        const samples data = scaled_samples(4 + trial / SCALES, trial);
        const spline_build c = interpolated(&data);
        worst = fmax(worst, error_units(c.c, 1, exact_spline_fit(&data, c.lamda, c.ncap7).a, c.m));
        assert_true(release_arrays());
    }
    print_message("figure: e01baf, worst %.2g units\n", worst);
    assert_at_most(worst, 32);
}

/* Gaps from 1 down to one ulp. The spline must meet the data but for rounding of its own terms. */
TEST(interpolant_is_backward_stable_on_lopsided_points) {
    for (int trial = 0; trial < 300; trial++) {
        const samples data = scaled_samples(4 + trial % 9, 0);
        for (chebport_int i = 1; i < data.m; i++)
            data.x[i] =
                nextafter(data.x[i - 1] + (whole(0, 1) ? 1 : pow(10, uniform(-18, 0))), INFINITY);
        const spline_build c = interpolated(&data);
        for (chebport_int i = 0; i < data.m; i++) {
            const big *const b = exact_b_splines(c.lamda, c.ncap7, data.x[i], i > 0, 0);
            big residual = big_of(data.y[i]), size = big_of(0);
            for (chebport_int j = 0; j < c.m; j++) {
                assert_true(isfinite(c.c[j]));
                residual = big_sub(residual, big_times(b[j], c.c[j]));
                size = big_add(size, big_times(b[j], fabs(c.c[j])));
            }
            assert_at_most(fabs(big_ratio(residual, size)), 18 * UNIT);
        }
        assert_true(release_arrays());
    }
}

/* The coefficients of a straight line are the means of three knots. */
TEST(a_range_whose_width_overflows) {
    double x[] = {-1.5e308, -1e308, -0.5e308, 0, 0.5e308, 1e308, 1.5e308},
           y[] = {-9, -6, -3, 0, 3, 6, 9};
    const samples data = {7, x, y, uniform_array(7, 1, 1)};
    const double want[] = {-9, -7, -4, 0, 4, 7, 9};
    assert_all_near(interpolated(&data).c, 1, want, 1e-14);
    assert_all_near(fitted(&data, x + 2, 3).c, 1, want, 1e-14);
}

TEST(fit_matches_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 20 * SCALES; trial++) {
        const samples data = scaled_samples(whole(50, 70), trial);
        const int kind = trial / SCALES;
        /* Knots of each multiplicity, on a point and between two. */
        double inner[9];
        chebport_int count = 0;
        for (int copies = 0; copies < kind % 5; copies++)
            inner[count++] = data.x[14];
        for (int copies = 0; copies < kind / 5; copies++)
            inner[count++] = data.x[30] / 2 + data.x[31] / 2;
        data.x[5] = data.x[6] = data.x[4];
        if (kind % 2)
            data.w[4] = data.w[5] = data.w[whole(20, 49)] = 1e10;
        const spline_build c = fitted(&data, inner, count);
        const exact_fit want = exact_spline_fit(&data, c.lamda, c.ncap7);
        worst = fmax(worst, UNIT * error_units(c.c, 1, want.a, count + 4));
        if (trial % SCALES < 2)
            assert_near(*c.ss, want.squares, 1e-12 * want.squares);
        assert_true(release_arrays());
    }
    print_message("figure: e02baf, worst relative error %.2g\n", worst);
    assert_at_most(worst, 1e-12);
}

TEST(ordinates_that_are_not_finite_give_nan) {
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (int i = 0; i < 3; i++) {
        spline_build c = prepare_e01baf(&example), fit = prepare_e02baf(&example, example_knots, 4);
        c.y = fit.y = input_with(c.y, 14, 13 - 6 * i, bad[i]);
        assert_true(run_e01baf(&c) == 0 && c.c[0] == 0 && all_nan(c.c + 1, 1, i == 0 ? 13 : 12));
        assert_true(run_e02baf(&fit) == 0 && all_nan(fit.c, 1, 8) && all_nan(fit.ss, 1, 1));
    }
}

TEST(e01baf_refusals) {
    const spline_build ok = prepare_e01baf(&example);
    assert_refused(run_e01baf, ok, 1, "m = 3", c.m = 3);
    assert_refused(run_e01baf, ok, 1, "lck = 17; it must be at least m + 4 = 18", c.ncap7--);
    assert_refused(run_e01baf, ok, 1, "lwrk = 99", c.lwrk--);
    assert_refused(run_e01baf, ok, 1, "lck", c.m = c.ncap7 = c.lwrk = LARGEST_INT);
    assert_refused(run_e01baf, ok, 2, "x(13) = 10 and x(14) = 10",
                   c.x = input_with(c.x, 14, 13, 10));
    assert_refused(run_e01baf, ok, 2, "x(3) = nan", c.x = input_with(c.x, 14, 2, NAN));
    assert_refused(run_e01baf, ok, 2, "x(1) = -inf", c.x = input_with(c.x, 14, 0, -INFINITY));
    assert_refused(run_e01baf, ok, 2, "x(14) = inf", c.x = input_with(c.x, 14, 13, INFINITY));
}

static void refuse_knots(const double *inner, chebport_int count, int number, const char *text) {
    const spline_build c = prepare_e02baf(&example, inner, count);
    assert_failure(run_e02baf(&c), number, text);
    assert_true(outputs_are_untouched() && c.lamda[0] == 0);
}

TEST(e02baf_refusals) {
    const spline_build ok = prepare_e02baf(&example, example_knots, 4);
    assert_refused(run_e02baf, ok, 4, "ncap7 = 7", c.ncap7 = 7, c.w = c.y);
    assert_refused(run_e02baf, ok, 4, "m = 0", c.m = 0);
    assert_refused(run_e02baf, ok, 2, "w(1) = 0", c.w = c.y, c.x = c.y);
    assert_refused(run_e02baf, ok, 3, "x(7) = 9.1 and x(8) = 8.9", c.x = c.y);
    assert_refused(run_e02baf, ok, 4, "the 7 distinct", c.m = 8, c.x = input_with(c.x, 14, 1, 0.2));
    refuse_knots((double[]){0.2}, 1, 1, "lamda(5) = 0.2");
    refuse_knots((double[]){3, 12}, 2, 1, "lamda(6) = 12");
    refuse_knots((double[]){NAN}, 1, 1, "lamda(5) = nan");
    refuse_knots((double[]){3, 2}, 2, 1, "lamda(5) = 3 and lamda(6) = 2");
    refuse_knots((double[]){0.3, 0.4}, 2, 5, "lamda(2) = 0.2 to lamda(6) = 0.4");
    refuse_knots((double[]){10, 11}, 2, 5, "lamda(5) = 10 to lamda(9) = 12");
    refuse_knots((double[]){3, 3, 3, 3, 3}, 5, 5, "lamda(5) = 3 to lamda(9) = 3");
}

/* A point on a fourfold knot belongs to the piece on its right, which needs four. */
TEST(schoenberg_whitney_at_its_edge) {
    const double *const x = example.x;
    fitted(&example, (double[]){x[4], x[4], x[4], x[4], x[10], x[10], x[10], x[10]}, 8);
    assert_true(release_arrays());
    refuse_knots((double[]){x[3], x[3], x[3], x[3]}, 4, 5, "crowded");
    refuse_knots((double[]){x[11], x[11], x[11], x[11]}, 4, 5, "crowded");
}

static double error_of_interpolant(const samples *data) {
    const spline_build c = interpolated(data);
    return error_units(c.c, 1, exact_spline_fit(data, c.lamda, c.ncap7).a, c.m);
}

typedef enum { NEAR_REPEAT, RANDOM_STEPS, GROWING_STEPS } unevenness;

/* Noise, a smooth curve or a line, by turns. */
static samples uneven_samples(unevenness kind, int trial) {
    const samples data = {whole(4, 14), uniform_array(14, -1, 1), uniform_array(14, -1, 1),
                          uniform_array(14, 1, 1)};
    const chebport_int repeated = whole(1, data.m - 1);
    double step = 0.1;
    for (chebport_int i = 1; i < data.m; i++) {
        step = kind == RANDOM_STEPS    ? pow(10, uniform(-3, 3))
               : kind == GROWING_STEPS ? step * uniform(1, 10)
               : i == repeated         ? pow(10, uniform(-17, -6))
                                       : 0.1;
        data.x[i] = nextafter(data.x[i - 1] + step, INFINITY);
    }
    for (chebport_int i = 0; i < data.m && trial % 3 > 0; i++)
        data.y[i] =
            trial % 3 == 1 ? 293.15 + sin(3 * data.x[i] / data.x[data.m - 1]) : 0.7 * data.x[i];
    return data;
}

TEST(interpolant_is_accurate_on_uneven_points) {
    static const char *const names[] = {"a near repeat", "random steps", "growing steps"};
    for (unevenness kind = NEAR_REPEAT; kind <= GROWING_STEPS; kind++) {
        double worst = 0;
        for (int trial = 0; trial < 150; trial++) {
            const samples data = uneven_samples(kind, trial);
            worst = fmax(worst, error_of_interpolant(&data));
            assert_true(release_arrays());
        }
        print_message("figure: e01baf, %s, worst %.2g units\n", names[kind], worst);
        assert_at_most(worst, kind == NEAR_REPEAT ? 64 : 1e4);
    }
}

TEST(interpolant_keeps_a_constant_exactly) {
    const double constants[] = {20, 293.15, -1.7e308, 0x1p-1074};
    for (int trial = 0; trial < 60; trial++) {
        const samples extreme = {5, (double[]){0, 0x1p-1074, 1e-300, 1, 1e300}, NULL, NULL};
        samples data = trial < 56 ? uneven_samples((unevenness)(trial % 3), 0) : extreme;
        data.y = uniform_array(data.m, constants[trial % 4], constants[trial % 4]);
        assert_at_most(largest_difference(interpolated(&data).c, 1, data.y, data.m), 0);
    }
}

/* Its second derivatives are beyond the range of double. A line's coefficients are means of knots.
 */
TEST(interpolant_on_a_grid_of_200_decades) {
    enum { M = 1200 };
    double *const x = temporary(M, sizeof *x);
    for (int i = 0; i < M; i++)
        x[i] = pow(10, (i - M) / 6.0);
    const spline_build c = interpolated(&(samples){M, x, x, NULL});
    for (int j = 0; j < M; j++)
        assert_near(3 * c.c[j] / (c.lamda[j + 1] + c.lamda[j + 2] + c.lamda[j + 3]), 1, 8 * UNIT);
}

/* As many B-splines as points, on even knots, grow ill-conditioned. By exact arithmetic, errors in
 * the ordinates grow by 2.2e15 at 210 points and by 5.4e16 at 230; 1/u is 9e15. */
TEST(a_fit_that_barely_exists_reports_its_true_squares) {
    const chebport_int cases[][2] = {{40, 0}, {150, 0}, {210, 0}, {230, 5}, {640, 5}};
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        const chebport_int m = cases[i / 2][0];
        const samples data = noisy_samples(m, 0, 1);
        double *const inner = temporary(m, sizeof *inner);
        for (chebport_int j = 0; j < m; j++) {
            data.x[j] = (double)j;
            data.w[j] = i % 2 ? 1e30 * data.w[j] : 1;
            inner[j] = (double)(m - 1) * (double)(j + 1) / (double)(m - 3);
        }
        const spline_build c = prepare_e02baf(&data, inner, m - 4);
        if (cases[i / 2][1] == 0)
            assert_int_equal(run_e02baf(&c), 0);
        else
            assert_failure(run_e02baf(&c), 5, "singular in double: the knots crowd");
        const double truth = exact_spline_squares(&data, c.lamda, c.ncap7, c.c);
        assert_near(*c.ss, truth, 1e-6 * truth + pow(256 * UNIT * (i % 2 ? 1e30 : 1), 2));
    }
}

/* The B-spline that starts at 0.7 is 1e-46 at 0.1 * 7, its only point. */
TEST(a_knot_an_ulp_before_a_gap_is_singular) {
    const samples data = {16, uniform_array(16, 0, 0), uniform_array(16, 20, 20),
                          uniform_array(16, 1, 1)};
    for (int i = 0; i < 16; i++)
        data.x[i] = 0.1 * (i < 8 ? i : i + 5);
    const spline_build c = prepare_e02baf(&data, (double[]){0.7, 0.8, 0.9, 1, 1.1}, 5);
    assert_failure(run_e02baf(&c), 5, "from lamda(5) = 0.7 to lamda(9) = 1.1");
    const spline_build large = prepare_e02baf(&data, (double[]){0.69999, 0.8, 0.9, 1, 1.1}, 5);
    assert_int_equal(run_e02baf(&large), 0);
}

RUN_CASES(CASE(published_interpolant_of_exp), CASE(published_fit),
          CASE(interpolant_matches_the_oracle),
          CASE(interpolant_is_backward_stable_on_lopsided_points),
          CASE(a_range_whose_width_overflows), CASE(fit_matches_the_oracle),
          CASE(ordinates_that_are_not_finite_give_nan), CASE(e01baf_refusals),
          CASE(e02baf_refusals), CASE(schoenberg_whitney_at_its_edge),
          CASE(interpolant_is_accurate_on_uneven_points),
          CASE(interpolant_keeps_a_constant_exactly), CASE(interpolant_on_a_grid_of_200_decades),
          CASE(a_fit_that_barely_exists_reports_its_true_squares),
          CASE(a_knot_an_ulp_before_a_gap_is_singular))
