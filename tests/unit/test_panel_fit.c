/* e02zaf and e02daf. */
#include "check.h"

static bicubic_spline spline_of(const panel_call *c) {
    return (bicubic_spline){c->px, c->py, c->lamda, c->mu, c->c};
}

/* Also requires that sigma is true of the spline. */
static double error_of_fit(const panel_call *c, double ridge) {
    assert_int_equal(run_e02daf(c), 0);
    const bicubic_spline s = spline_of(c);
    const double truth = exact_bicubic_squares(&s, &c->p);
    assert_near(*c->sigma, truth, 1e-9 * truth);
    return UNIT * error_units(c->c, 1, exact_bicubic_fit(&s, &c->p, ridge).a, c->nc);
}

TEST(points_are_listed_by_panel_in_their_own_order) {
    const double x[] = {5, -9, 1, 0, 2, 1}, y[] = {0, 7, 1, 0, -3, 1.5};
    const chebport_int want[] = {5, 0, 6, 0, 0, 0, 4, 2, 0, 3, 1, 0};
    const panel_call c =
        prepare_panels(&(scattered_samples){6, x, y, x, x}, (double[]){1, 2}, 2, (double[]){1}, 1);
    assert_int_equal(run_e02zaf(&c), 0);
    assert_memory_equal(c.sorted, want, sizeof want);
    for (int trial = 0; trial < 20; trial++) {
        const scattered_samples p = noisy_scatter(whole(2, 200));
        const panel_call many =
            prepare_panels(&p, noisy_samples(trial, 1, 3).x, trial, (double[]){2, 2, 3}, trial % 4);
        assert_int_equal(run_e02zaf(&many), 0);
        assert_memory_equal(many.sorted, many.point, (size_t)many.npoint * sizeof *many.point);
    }
}

/* With a double knot, weights of either sign, and a point of weight 0 that widens the domain. */
TEST(fit_matches_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 6; trial++) {
        scattered_samples p = noisy_scatter(250);
        const double scale = trial < 4 ? 1 : 1e100;
        double *const w = uniform_array(p.m, 0.2 / scale, 1 / scale), *const f = uniform_array(
                                                                          p.m, -scale, scale);
        w[3] *= -1;
        w[4] = 0;
        f[4] = NAN;
        p = (scattered_samples){p.m, input_with(p.x, p.m, 4, 3.01), p.y, f, w};
        const panel_call c =
            prepare_panels(&p, (double[]){2, 2}, trial % 3, (double[]){1.9}, trial % 2);
        worst = fmax(worst, error_of_fit(&c, 0));
        assert_true(*c.rank == c.nc && c.lamda[0] == 1 && c.lamda[3] == 1 &&
                    c.lamda[c.px - 4] == 3.01 && c.mu[0] == 1 && c.mu[c.py - 1] == 3);
        assert_true(release_arrays());
    }
    print_message("figure: e02daf, worst relative error %.2g\n", worst);
    assert_at_most(worst, 1e-12);
}

/* Too few points, or none in a corner. */
TEST(a_deficient_fit_has_least_norm) {
    for (int trial = 0; trial < 12; trial++) {
        scattered_samples p = noisy_scatter(trial < 9 ? 2 + 2 * trial : 200);
        double *const w = uniform_array(p.m, 1, 1);
        for (chebport_int i = 0; i < p.m && trial >= 9; i++)
            w[i] = p.x[i] < 2 || p.y[i] < 2;
        panel_call c = prepare_panels(&(scattered_samples){p.m, p.x, p.y, p.f, w}, (double[]){2}, 1,
                                      (double[]){2}, 1);
        c.eps = trial % 2 ? 1e-315 : -1;
        assert_at_most(error_of_fit(&c, 1e-40), 1e-10);
        assert_int_equal(*c.rank, trial < 9 ? p.m : 24);
        assert_true(c.dl[24] == 0);
    }
}

/* Along y = x, a bicubic is a polynomial of degree 6. The other nine rows are rounding error, and
 * each goes into the rows below. */
TEST(points_on_a_line_have_rank_7) {
    scattered_samples p = noisy_scatter(40);
    p.y = p.x;
    panel_call c = prepare_panels(&p, NULL, 0, NULL, 0);
    c.eps = 1e-20;
    assert_at_most(error_of_fit(&c, 1e-40), 1e-10);
    assert_int_equal(*c.rank, 7);
}

/* Only the corner B-splines are not 0 at the corners, so the triangle is the diagonal of the
 * weights, whose mean square is 30/5. */
TEST(dl_is_relative_to_the_mean_square_weight) {
    const scattered_samples p = {5, (double[]){0, 0, 1, 1, 0.5}, (double[]){0, 1, 0, 1, 0.5},
                                 (double[]){5, 6, 7, 8, 9}, (double[]){1, 2, -3, 4, 0}};
    panel_call c = prepare_panels(&p, NULL, 0, NULL, 0);
    c.eps = 0.5;
    assert_true(run_e02daf(&c) == 0 && *c.rank == 3 && *c.sigma == 25);
    assert_all_near(c.dl, 1, ((double[]){1 / 6.0, 0, 0, 4 / 6.0, [12] = 9 / 6.0, 0, 0, 16 / 6.0}),
                    1e-15);
    assert_all_near(c.c, 1, ((double[]){0, 0, 0, 6, [12] = 7, 0, 0, 8}), 1e-14);
}

/* Two of them share a place and disagree, and in one trial they fill a block. */
TEST(heavy_points_are_met) {
    for (int trial = 0; trial < 4; trial++) {
        const scattered_samples base = noisy_scatter(200);
        double *const x = writable(base.x), *const y = writable(base.y),
                      *const w = writable(base.w);
        for (int i = 10; i < (trial < 3 ? 15 : 150); i++)
            w[i] = 1e10 * w[i];
        x[14] = x[10] = y[14] = y[10] = 1.5;
        panel_call c = prepare_panels(&base, (double[]){2}, 1, (double[]){2}, trial % 2);
        c.eps = 1e-40;
        assert_at_most(error_of_fit(&c, 0), 1e-6);
        const bicubic_spline s = spline_of(&c);
        for (int i = 11; i < 14 && trial < 3; i++)
            assert_near(big_to_double(exact_bicubic(&s, x[i], y[i], 0, 0, NULL)), base.f[i], 1e-14);
    }
}

/* The rule then keeps nine rows of rounding error, whose solution would cancel to 16 digits. */
TEST(points_on_a_line_are_fitted_even_if_eps_is_0) {
    scattered_samples p = noisy_scatter(40);
    p.y = p.x;
    panel_call c = prepare_panels(&p, NULL, 0, NULL, 0);
    c.eps = 0;
    assert_int_equal(run_e02daf(&c), 0);
    const bicubic_spline s = spline_of(&c);
    assert_near(*c.sigma, exact_bicubic_squares(&s, &p), 1e-9 * *c.sigma);
    assert_near(*c.sigma, exact_bicubic_fit(&s, &p, 1e-40).squares, 1e-9 * *c.sigma);
    for (int k = 0; k < 16; k++)
        assert_at_most(fabs(c.c[k]), 100);
}

TEST(an_ordinate_that_is_not_finite_gives_nan) {
    scattered_samples p = noisy_scatter(60);
    p.f = input_with(p.f, 60, 30, INFINITY);
    const panel_call c = prepare_panels(&p, NULL, 0, NULL, 0);
    assert_true(run_e02daf(&c) == 0 && all_nan(c.c, 1, 16) && all_nan(c.sigma, 1, 1));
}

static const scattered_samples few = {4, (const double[]){0, 1, 2, 3}, (const double[]){3, 2, 1, 0},
                                      (const double[]){1, 2, 3, 4}, (const double[]){1, 1, 1, 1}};

static panel_call on_knots(const double *inner, chebport_int count, bool in_y) {
    return prepare_panels(&few, inner, in_y ? 0 : count, inner, in_y ? count : 0);
}

TEST(e02zaf_refusals) {
    const panel_call ok = on_knots(few.x + 1, 1, false);
    assert_refused(run_e02zaf, ok, 2, "px = 7", c.px = 7);
    assert_refused(run_e02zaf, ok, 2, "py = 7", c.py = 7);
    assert_refused(run_e02zaf, ok, 2, "m = 0", c.p.m = 0);
    assert_code(NE_INT, "m = 0");
    assert_refused(run_e02zaf, ok, 2, "nadres = 3; it must equal (px - 7)(py - 7) = 2", c.nadres++);
    assert_refused(run_e02zaf, ok, 2, "npoint = 5", c.npoint--);
    assert_refused(run_e02zaf, ok, 1, "lamda(5) = 3 and lamda(6) = 2",
                   c = on_knots(few.y, 2, false));
    assert_refused(run_e02zaf, ok, 1, "mu(5) = 3 and mu(6) = 2", c = on_knots(few.y, 2, true));
    assert_code(NE_NOT_NON_DECREASING, "mu[4] = 3");
}

TEST(e02daf_refusals) {
    const panel_call ok = on_knots((double[]){1.5}, 1, false);
    assert_refused(run_e02daf, ok, 4, "m = 1", c.p.m = 1);
    assert_refused(run_e02daf, ok, 4, "py = 7", c.py = 7);
    assert_code(NE_INT, "spline->ny = 7");
    assert_refused(run_e02daf, ok, 4, "nc = 21; it must equal (px - 4)(py - 4) = 20", c.nc++);
    assert_refused(run_e02daf, ok, 4, "nc = -1", c.nc = -1);
    assert_refused(run_e02daf, ok, 4, "nc = 20; it must equal", c.px = c.py = LARGEST_INT);
    assert_refused(run_e02daf, ok, 4, "nws = 735", c.nws--);
    assert_refused(run_e02daf, ok, 4, "npoint = 5", c.npoint--);
    assert_refused(run_e02daf, ok, 1, "y(2) = nan", c.p.y = input_with(c.p.y, 4, 1, NAN));
    assert_refused(run_e02daf, ok, 1, "lamda(5) = 2 and lamda(6) = 1",
                   c = on_knots(few.y + 1, 2, false));
    assert_refused(run_e02daf, ok, 1, "mu(5) = 4; it must lie in [0, 3]",
                   c = on_knots(few.f + 3, 1, true));
    assert_code(NE_KNOTS_CONS, "spline->mu[4] = 4");
    assert_refused(run_e02daf, ok, 2, "lamda(1) on would all be 0", c = on_knots(few.x, 1, false));
    assert_refused(run_e02daf, ok, 2, "mu(5) on would all be 3", c = on_knots(few.y, 1, true));
    assert_refused(run_e02daf, ok, 2, "mu(5) on would all be 1",
                   c = on_knots(uniform_array(5, 1, 1), 5, true));
    assert_code(NE_KNOTS_COINCIDE, "at most four");
    assert_refused(run_e02daf, ok, 3, "point(5) = 3; that is no further point of panel 1",
                   c.point = (const chebport_int[]){2, 0, 4, 0, 3, 1});
    assert_refused(run_e02daf, ok, 3, "point(4) = 3",
                   c.point = (const chebport_int[]){2, 0, 4, 3, 1, 3});
    assert_refused(run_e02daf, ok, 3, "point(1) = 5",
                   c.point = (const chebport_int[]){5, 0, 4, 0, 1, 3});
    assert_refused(run_e02daf, ok, 3, "point(6) = -1",
                   c.point = (const chebport_int[]){2, 0, 4, 0, 1, -1});
    assert_refused(run_e02daf, ok, 3, "only 3 of the 4",
                   c.point = (const chebport_int[]){0, 0, 4, 0, 1, 3});
    assert_code(NE_PANEL_ORDER, "Call e02zac");
    assert_refused(run_e02daf, ok, 5, "w(4) = inf", c.p.w = input_with(c.p.w, 4, 3, INFINITY));
    assert_refused(run_e02daf, ok, 5, "every weight is 0", c.p.w = uniform_array(4, 0, 0));
    assert_refused(run_e02daf, ok, 5, "eps = 9", c.eps = 9);
    assert_code(NE_WEIGHT_ZERO, "the rank is 0");
    assert_true(isnan(ok.lamda[0]) && ok.lamda[4] == 1.5 && isnan(ok.mu[7]));
    const panel_call fourfold = on_knots(few.w, 4, true);
    assert_int_equal(run_e02daf(&fourfold), 0);
}

RUN_CASES(CASE(points_are_listed_by_panel_in_their_own_order), CASE(fit_matches_the_oracle),
          CASE(a_deficient_fit_has_least_norm), CASE(points_on_a_line_have_rank_7),
          CASE(dl_is_relative_to_the_mean_square_weight), CASE(heavy_points_are_met),
          CASE(points_on_a_line_are_fitted_even_if_eps_is_0),
          CASE(an_ordinate_that_is_not_finite_gives_nan), CASE(e02zaf_refusals),
          CASE(e02daf_refusals))
