/* The contract of e01aef. test_e01aef_accuracy.c and test_refinement.c have the rest. */
#include "check.h"

TEST(published_example_is_exact) {
    const e01aef_call c = prepare_e01aef(&published_hermite);
    assert_int_equal(run_e01aef(&c), 0);
    assert_all_near(c.a, 1, published_interpolant, 0);
    const double zeros[3 + 7] = {0};
    assert_all_near(c.wrk, 1, zeros, 0);
    assert_string_equal(last_message, "");
}

TEST(refuses_bad_sizes) {
    const e01aef_call ok = prepare_e01aef(&published_hermite);
    const chebport_int negative[] = {0, 2, -1, 2}, huge[] = {LARGEST_INT, LARGEST_INT, 2, 3};
    assert_refused(run_e01aef, ok, 1, "m = 0", c.p.m = 0, c.p.ip = negative);
    assert_refused(run_e01aef, ok, 2, "ip(3) = -1; it must be at least 0", c.p.ip = negative,
                   c.p.n = 0);
    assert_refused(run_e01aef, ok, 1, "n = 6", c.p.n = 6, c.p.xmin = 9);
    assert_refused(run_e01aef, ok, 1, "n = 8", c.p.n = 8);
    assert_refused(run_e01aef, ok, 1, "n = -1", c.p.n = -1);
    assert_refused(run_e01aef, ok, 1, "more conditions than an integer",
                   c.p.ip = huge); /* the sum wraps to 7 */
    assert_refused(run_e01aef, ok, 1, "lwrk = 69; it must be at least 7n + 5 max(ip) + m + 7 = 70",
                   c.lwrk--);
    assert_refused(run_e01aef, ok, 1, "lwrk = -1", c.lwrk = -1);
    assert_refused(run_e01aef, ok, 1, "liwrk = 9", c.liwrk--);
    const chebport_int one_huge[] = {LARGEST_INT - 4, 0, 0, 0};
    assert_refused(run_e01aef, ok, 1, "lwrk", c.p.ip = one_huge, c.p.n = c.lwrk = LARGEST_INT);
}

TEST(refuses_bad_points) {
    const e01aef_call ok = prepare_e01aef(&published_hermite);
    const double *const x = ok.p.x;
    assert_refused(run_e01aef, ok, 3, "xmin = 6 and xmax = 6", c.p.xmin = 6);
    assert_refused(run_e01aef, ok, 3, "xmin = -inf", c.p.xmin = -INFINITY);
    assert_refused(run_e01aef, ok, 3, "xmax = inf", c.p.xmax = INFINITY);
    assert_refused(run_e01aef, ok, 3, "nan", c.p.xmax = NAN);
    assert_refused(run_e01aef, ok, 3, "x(1) = 1.9999999999999998",
                   c.p.x = input_with(x, 4, 0, 2 - 0x1p-52));
    assert_refused(run_e01aef, ok, 3, "x(4) = 6.5", c.p.x = input_with(x, 4, 3, 6.5));
    assert_refused(run_e01aef, ok, 3, "x(2) = nan", c.p.x = input_with(x, 4, 1, NAN));
    assert_refused(run_e01aef, ok, 3, "x(2) = 4 and x(4) = 4", c.p.x = input_with(x, 4, 3, 4));
    assert_refused(run_e01aef, ok, 3, "x(2) = 4 and x(3) = 4", c.p.x = input_with(x, 4, 2, 4));
    assert_refused(run_e01aef, ok, 3, "x(2) = 2 and x(4) = 2",
                   c.p.x = (const double[]){4, 2, 5, 2});
}

TEST(data_that_are_not_finite_give_nan) {
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (int i = 0; i < 3; i++) {
        e01aef_call c = prepare_e01aef(&published_hermite);
        c.p.y = input_with(c.p.y, 7, 6, bad[i]);
        assert_failure(run_e01aef(&c), 5, "y(7) = ");
        assert_true(all_nan(c.a, 1, 7) && all_nan(c.wrk, 1, 10) && c.iwrk[0] == 1);
    }
}

TEST(too_few_iterations_give_4) {
    const hermite p = random_hermite(CHEBYSHEV, 10, 8, 8, SMOOTH, 0, 2);
    e01aef_call c = prepare_e01aef(&p);
    c.itmax = 1;
    assert_failure(run_e01aef(&c), 4, "itmax = 1");
    assert_failure(run_e01aef(&c), 4, "more iterations may help");
    assert_int_equal(c.iwrk[0], 1);
    const exact_report report = exact_assessment(&p, c.a, p.n);
    double worst = 0;
    for (int k = 0; k <= 8; k++)
        worst = fmax(worst, report.ratio[k]);
    assert_true(worst > 1);
    c.itmax = 0;
    assert_int_equal(run_e01aef(&c), 0);
}

TEST(divergence_and_overflow_give_5) {
    const hermite crowded = random_hermite(EQUISPACED, 200, 0, 0, SMOOTH, 0, 2);
    const e01aef_call c = prepare_e01aef(&crowded);
    assert_failure(run_e01aef(&c), 5, "diverges");
    assert_true(isfinite(c.a[0]));

    const hermite huge = hermite_of(0, 1, 3, (double[]){0, 0.5, 1}, (chebport_int[]){0, 0, 0},
                                    (double[]){1.7e308, 1.7e308, 1.7e308});
    e01aef_call overflowing = prepare_e01aef(&huge);
    for (overflowing.itmax = 0; overflowing.itmax < 2; overflowing.itmax++)
        assert_failure(run_e01aef(&overflowing), 5, "overflows");
}

TEST(data_that_underflow_are_not_certified) {
    const hermite p =
        hermite_of(0, 1e-300, 1, (double[]){0}, (chebport_int[]){3}, (double[]){0, 0, 0, 1});
    const e01aef_call c = prepare_e01aef(&p);
    assert_failure(run_e01aef(&c), 4, "inf");
}

TEST(iteration_limits_have_defaults) {
    /* The first line found is accurate, and no line has zero residuals. */
    const hermite p =
        hermite_of(0, 3, 2, (double[]){0, 1}, (chebport_int[]){0, 0}, (double[]){0.1, 1});
    const chebport_int cases[][3] = {{0, 0, 3},
                                     {-1, -1, 3},
                                     {1, 0, 2},
                                     {4, 0, 5},
                                     {20, 0, 10},
                                     {20, 7, 7},
                                     {LARGEST_INT, LARGEST_INT, LARGEST_INT}};
    e01aef_call c = prepare_e01aef(&p);
    for (int i = 0; i < COUNT(cases); i++) {
        c.itmin = cases[i][0];
        c.itmax = cases[i][1];
        assert_int_equal(run_e01aef(&c), 0);
        assert_int_equal(c.iwrk[0], cases[i][2]);
    }
}

TEST(workspace_reports_the_polynomial_returned) {
    for (int trial = 0; trial < 200; trial++) {
        /* Small problems run on the stack, and large ones in wrk itself. */
        const hermite p = trial < 3
                              ? random_hermite(CHEBYSHEV, 230 + trial, 0, trial % 2, NOISE, 0, 3)
                              : small_random_hermite(JITTERED);
        e01aef_call c = prepare_e01aef(&p);
        c.itmax = whole(1, 5);
        const chebport_int ifail = run_e01aef(&c), orders = top_order(&p) + 1;
        const exact_report report = exact_assessment(&p, c.a, p.n);
        double worst = 0;
        for (chebport_int k = 0; k < orders; k++) {
            assert_near(c.wrk[k], report.ratio[k], 1e-9 * (1 + report.ratio[k]));
            worst = fmax(worst, c.wrk[k]);
        }
        for (chebport_int j = 0; j < p.n; j++)
            assert_near(c.wrk[orders + j], report.residual[j],
                        1e-9 * (UNIT * report.scale[j] + fabs(report.residual[j])));
        assert_true(ifail == 5 || ifail == (worst < 1 ? 0 : 4));
        assert_in_range(c.iwrk[0], 1, c.itmax);
        assert_true(release_arrays());
    }
}

/* Sizes on both sides of each change of storage, with one point that has most of the derivatives.
 */
TEST(lopsided_orders_stay_inside_the_workspace) {
    for (chebport_int m = 1; m < 330; m += m < 20 ? 3 : 31) {
        for (chebport_int order = 0; order < 180; order += 1 + order / 2) {
            hermite p = random_hermite(CHEBYSHEV, m, order, order, NOISE, -1, 1);
            chebport_int *const ip = temporary(m, sizeof *ip);
            double *const y = temporary(m + order, sizeof *y);
            ip[m / 2] = order;
            for (chebport_int i = 0; i < m; i++)
                y[i + (i > m / 2 ? order : 0)] = 1;
            p = hermite_of(-1, 1, m, p.x, ip, y);
            e01aef_call c = prepare_e01aef(&p);
            assert_true(run_e01aef(&c) == 0 && c.a[0] == 2);
            assert_at_most(largest_difference(c.a + 1, 1, temporary(p.n, sizeof *y), p.n - 1), 0);
            /* Most of these are too ill-conditioned to solve, but they use every array to its end.
             */
            c.p.y = input(uniform_array(p.n, -1, 1), p.n);
            c.itmax = 2;
            const chebport_int ifail = run_e01aef(&c);
            assert_true(ifail == 0 || ifail >= 4);
            assert_true(release_arrays());
        }
    }
}

TEST(a_correctly_rounded_result_that_gives_4_says_so) {
    const hermite p = hermite_of(-1, 1, 5, (double[]){0, -0.7, 0.7, -1, 1},
                                 (chebport_int[]){3, 3, 3, 3, 3}, (double[20]){1});
    const e01aef_call c = prepare_e01aef(&p);
    assert_failure(run_e01aef(&c), 4,
                   "as good as double allows, and more iterations will not help");
    assert_at_most(error_units(c.a, 1, exact_interpolant(&p), p.n), 4);
}

RUN_CASES(CASE(published_example_is_exact), CASE(refuses_bad_sizes), CASE(refuses_bad_points),
          CASE(data_that_are_not_finite_give_nan), CASE(too_few_iterations_give_4),
          CASE(divergence_and_overflow_give_5), CASE(data_that_underflow_are_not_certified),
          CASE(iteration_limits_have_defaults), CASE(workspace_reports_the_polynomial_returned),
          CASE(lopsided_orders_stay_inside_the_workspace),
          CASE(a_correctly_rounded_result_that_gives_4_says_so))
