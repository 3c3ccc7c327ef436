/* What e02bef, e02dcf and e02ddf promise, on data of every kind. */
#include "allocations.h"
#include "check.h"

typedef enum { CURVE, GRID, SCATTERED, KINDS } kind;

static chebport_int (*const run[])(const smoothing_call *) = {run_e02bef, run_e02dcf, run_e02ddf};

static double true_fp(const smoothing_call *c) {
    if (c->nest[1] == 0)
        return exact_spline_squares(
            &(samples){c->p.m, writable(c->p.x), writable(c->p.f), writable(c->p.w)}, c->t[0],
            c->n[0], c->c);
    const scattered_samples p = c->g.x != NULL ? points_of_grid(&c->g) : c->p;
    return exact_bicubic_squares(&(bicubic_spline){c->n[0], c->n[1], c->t[0], c->t[1], c->c}, &p);
}

static void assert_true_fp(const smoothing_call *c) {
    assert_near(*c->fp, true_fp(c), 1e-9 * *c->fp);
}

static void assert_met(kind k, const smoothing_call *c) {
    assert_int_equal(run[k](c), 0);
    assert_near(*c->fp, c->s, c->s / 1000);
    assert_true_fp(c);
}

static const double *mapped(const double *x, chebport_int count, double origin, double scale) {
    double *const y = temporary(count, sizeof *y);
    for (chebport_int i = 0; i < count; i++)
        y[i] = origin + scale * x[i];
    return input(y, count);
}

/* s is about that of the noise. */
static smoothing_call noisy(kind k) {
    const samples data = noisy_samples(60, 1, 3);
    const grid_samples g = noisy_grid(13, 9);
    const scattered_samples p = noisy_scatter(120);
    return k == CURVE  ? prepare_e02bef(&data, 0.05, 64)
           : k == GRID ? prepare_e02dcf(&g, 0.3, 17, 13)
                       : prepare_e02ddf(&p, 0.3, 14, 14);
}

/* Changes the origins and the units of x and of the ordinates, and the unit of the weights. */
static smoothing_call rescaled(kind k, smoothing_call c, const double by[5]) {
    const double weight = k == GRID ? 1 : by[4];
    c.s *= (by[3] * weight) * (by[3] * weight);
    c.g.x = k == GRID ? mapped(c.g.x, c.g.mx, by[0], by[1]) : NULL;
    c.g.f = mapped(c.g.f, c.g.mx * c.g.my, by[2], by[3]);
    c.p.x = mapped(c.p.x, c.p.m, by[0], by[1]);
    c.p.f = mapped(c.p.f, c.p.m, by[2], by[3]);
    c.p.w = mapped(c.p.w, c.p.m, 0, weight);
    return c;
}

TEST(the_target_is_met_in_any_units) {
    static const double units[][5] = {{1.7e9, 100, 0, 1, 1},   {0, 1e-200, 0, 1e12, 1},
                                      {0, 5e307, 0, 1, 1e100}, {0, 1, 1e9, 1, 1e-5},
                                      {0, 1, 0, 1e-9, 1e9},    {0, 1, 0, 1e200, 1e-200}};
    for (kind k = CURVE; k < KINDS; k++) {
        const smoothing_call plain = noisy(k);
        assert_met(k, &plain);
        const chebport_int knots = plain.n[0];
        for (int i = 0; i < (k == GRID ? 4 : COUNT(units)); i++) {
            const smoothing_call c = rescaled(k, plain, units[i]);
            assert_met(k, &c);
            assert_int_equal(c.n[0], knots);
        }
    }
}

/* 1 + x^3 on [0, 1] has the Bernstein coefficients 1, 1, 1, 2. */
TEST(a_polynomial_that_is_enough_is_returned) {
    const samples data = noisy_samples(20, 0, 1);
    data.x[0] = 0;
    data.x[19] = 1;
    for (int i = 0; i < 20; i++)
        data.y[i] = 1 + pow(data.x[i], 3);
    const smoothing_call c = prepare_e02bef(&data, 1e-15, 24);
    assert_true(run_e02bef(&c) == 0 && *c.n == 8 && *c.fp < 1e-29);
    assert_all_near(c.c, 1, ((double[]){1, 1, 1, 2}), 1e-14);
    for (kind k = CURVE; k < KINDS; k++) {
        smoothing_call loose = noisy(k);
        loose.s = INFINITY;
        assert_true(run[k](&loose) == 0 && loose.n[0] == 8 && loose.n[k != CURVE] == 8);
        assert_true_fp(&loose);
    }
}

TEST(an_s_below_the_unit_roundoff_gives_the_interpolant) {
    const samples data = noisy_samples(9, 1, 3);
    const spline_build curve = prepare_e01baf(&data);
    smoothing_call c = prepare_e02bef(&data, 0.99 * UNIT, 20);
    assert_true(run_e01baf(&curve) == 0 && run_e02bef(&c) == 0 && *c.n == 13 && *c.fp == 0);
    assert_memory_equal(c.t[0], curve.lamda, 13 * sizeof(double));
    assert_memory_equal(c.c, curve.c, 9 * sizeof(double));
    c = warmed(&c, UNIT);
    assert_true(run_e02bef(&c) == 0 && *c.fp > 0.99 * UNIT);

    const grid_samples g = noisy_grid(5, 7);
    const e01daf_call surface = prepare_e01daf(&g);
    c = prepare_e02dcf(&g, 0, 9, 15);
    assert_true(run_e01daf(&surface) == 0 && run_e02dcf(&c) == 0);
    assert_true(c.n[0] == 9 && c.n[1] == 11 && *c.fp == 0);
    assert_memory_equal(c.t[1], surface.mu, 11 * sizeof(double));
    assert_memory_equal(c.c, surface.c, 35 * sizeof(double));
}

TEST(a_state_that_is_not_valid_starts_cold) {
    for (kind k = CURVE; k < KINDS; k++) {
        smoothing_call c = noisy(k);
        const double s = c.s;
        c.s = 3 * s;
        assert_int_equal(run[k](&c), 0);
        const double cold_fp = *c.fp;
        for (int flaw = 0; flaw <= (k == SCATTERED ? 7 : 10); flaw++) {
            c = warmed(&c, s);
            c.start = 'c';
            assert_int_equal(run[k](&c), 0);
            c = warmed(&c, 3 * s);
            c.start = 'w';
            double *const t = c.t[k != CURVE];
            c.wrk[0] *= flaw == 1 ? 1.0001 : flaw == 2 ? NAN : 1;
            c.n[0] = flaw == 3 ? LARGEST_INT : flaw == 4 ? 7 : c.n[0];
            t[4] = flaw == 5 ? t[5] : flaw == 8 ? t[4] + 1e-9 : t[4];
            t[3] -= flaw == 6;
            t[c.n[k != CURVE] == LARGEST_INT ? 0 : c.n[k != CURVE] - 4] += flaw == 7;
            c.iwrk[0] = flaw == 9 ? -1 : c.iwrk[0];
            c.iwrk[2] = flaw == 10 ? 1 + (k == GRID) : c.iwrk[2];
            assert_int_equal(run[k](&c), 0);
            assert_int_equal(*c.fp == cold_fp, flaw > 0);
        }
    }
}

TEST(too_few_knots_give_the_least_squares_spline) {
    static const int codes[] = {NE_NUM_KNOTS_1D_GT, NE_NUM_KNOTS_2D_GT_RECT,
                                NE_NUM_KNOTS_2D_GT_SCAT};
    for (kind k = CURVE; k < KINDS; k++) {
        smoothing_call c = noisy(k);
        c.s /= 10;
        c.nest[0] = 9;
        c.nest[1] = k == CURVE ? 0 : 8;
        assert_failure(run[k](&c), k == SCATTERED ? 3 : 4,
                       k == CURVE ? "Raise s or nest" : "Raise s, or nxest and nyest");
        assert_true(last_twin_error.code == codes[k] && c.n[0] == 9 && *c.fp > c.s);
        assert_true_fp(&c);
    }
}

/* Values near 1e12 are rounded by 1e-4. */
TEST(a_target_below_the_rounding_error_gives_a_warning) {
    for (kind k = CURVE; k < SCATTERED; k++) {
        smoothing_call c = rescaled(k, noisy(k), (double[]){0, 1, 1e12, 1, 1});
        c.s = 1e-15;
        assert_failure(run[k](&c), 5, "rounding error hides");
        assert_code(NE_SPLINE_COEFF_CONV, "Raise s");
        assert_at_most(*c.fp, 1e-4);
        assert_true_fp(&c);
    }
}

/* Dierckx's search runs out of trials with such weights, and his knots leave such a grid singular.
 */
TEST(hard_targets_are_met) {
    for (int trial = 0; trial < 12; trial++) {
        const samples data = noisy_samples(50, 1, 3);
        data.y[7] = 0;
        data.w[trial % 2 ? 0 : 7] = trial % 2 ? 1e30 : 1e10;
        data.y[0] = 0;
        const smoothing_call c = prepare_e02bef(&data, pow(10, -1 - trial / 3.0), 54);
        assert_met(CURVE, &c);
        const grid_samples g = noisy_grid(70 + trial, 4);
        const smoothing_call surface = prepare_e02dcf(&g, pow(10, -4 - trial), g.mx + 4, 8);
        assert_met(GRID, &surface);
        assert_true(release_arrays());
    }
}

/* They have more lines than are factored, or evaluated, at once. */
TEST(large_grids) {
    for (int trial = 0; trial < 2; trial++) {
        const grid_samples g = noisy_grid(trial ? 70 : 5, trial ? 5 : 70);
        const smoothing_call c = prepare_e02dcf(&g, 0.5, g.mx + 4, g.my + 4);
        assert_met(GRID, &c);
    }
}

TEST(repeated_points_and_points_on_a_line_end_with_a_usable_spline) {
    for (int trial = 0; trial < 8; trial++) {
        scattered_samples p = noisy_scatter(200);
        double *const x = writable(p.x), *const y = writable(p.y), *const f = writable(p.f);
        for (chebport_int i = 0; i < p.m; i++) {
            x[i] = trial % 2 ? round(3 * x[i]) : x[i];
            y[i] = trial % 2 ? round(3 * y[i]) : 0.3 * x[i] + 0.1;
            f[i] = sin(7 * x[i] * y[i]) + uniform(-0.1, 0.1);
        }
        const smoothing_call c = prepare_e02ddf(&p, trial < 4 ? 1 : 0.01, 20, 20);
        if (trial < 4)
            assert_met(SCATTERED, &c);
        else
            assert_in_range(run_e02ddf(&c), 4, 5);
        assert_at_most(*c.fp, 1.001);
        assert_true_fp(&c);
        assert_true((trial < 4 && trial % 2) || *c.rank < (c.n[0] - 4) * (c.n[1] - 4));
        assert_true(release_arrays());
    }
}

/* Two values at one place leave 2 (1/2)^2, which no knot can lower. */
TEST(scattered_points_say_why_no_knot_is_added) {
    scattered_samples p = noisy_scatter(25);
    p = (scattered_samples){25, input_with(p.x, 25, 2, 1), input_with(p.y, 25, 2, 3), p.f,
                            input_with(uniform_array(25, 1, 1), 25, 9, 0)};
    p.f = input_with(p.f, 25, 2, p.f[0] + 0.001);
    smoothing_call c = prepare_e02ddf(&p, 1e-9, 9, 9);
    assert_failure(run_e02ddf(&c), 4, "more coefficients than there are points");
    assert_code(NE_NUM_COEFF_GT, "Raise s");
    assert_true(c.n[0] == 9 && c.n[1] == 9 && *c.rank == 23);
    assert_near(*c.fp, 5e-7, 1e-12);
    p.f = input_with(p.f, 25, 2, p.f[0] + 1000);
    c = prepare_e02ddf(&p, 1, 20, 20);
    assert_failure(run_e02ddf(&c), 5, "would nearly coincide");
    assert_code(NE_NO_ADDITIONAL_KNOTS, "wild point");
    assert_true(c.n[0] == 8 && c.n[1] == 8 && *c.rank == 16);
}

TEST(an_ordinate_that_is_not_finite_gives_nan) {
    for (kind k = CURVE; k < KINDS; k++) {
        smoothing_call c = noisy(k);
        const double **const f = k == GRID ? &c.g.f : &c.p.f;
        *f = input_with(*f, c.p.m + c.g.mx * c.g.my, 5, k == GRID ? INFINITY : NAN);
        assert_true(run[k](&c) == 0 && c.n[0] == 8 && isnan(*c.fp) && all_nan(c.c, 1, 4));
    }
}

TEST(e02bef_refusals) {
    const smoothing_call v = noisy(CURVE);
    assert_refused(run_e02bef, v, 1, "start = 'X'", c.start = 'X');
    assert_code(NE_BAD_PARAM, "Nag_Cold or Nag_Warm");
    assert_refused(run_e02bef, v, 1, "start = '?'", c.start = '\n');
    assert_refused(run_e02bef, v, 1, "m = 3", c.p.m = 3);
    assert_refused(run_e02bef, v, 1, "nest = 7", c.nest[0] = 7);
    assert_code(NE_INT_ARG_LT, "at least 8");
    assert_refused(run_e02bef, v, 1, "s = -1e-300", c.s = -1e-300);
    assert_code(NE_REAL_ARG_LT, "at least 0");
    assert_refused(run_e02bef, v, 1, "m + 4 = 64 knots", c.s = 0, c.nest[0] = 63);
    assert_code(NE_SF_D_K_CONS, "nest = 63");
    assert_refused(run_e02bef, v, 1, "= 1305.", c.lwrk--);
    assert_refused(run_e02bef, v, 2, "w(60) = 0", c.p.w = input_with(c.p.w, 60, 59, 0));
    assert_code(NE_WEIGHTS_NOT_POSITIVE, "weights[59]");
    assert_refused(run_e02bef, v, 3, "x(60) =", c.p.x = input_with(c.p.x, 60, 59, c.p.x[58]));
    assert_code(NE_NOT_STRICTLY_INCREASING, "x[59]");
}

TEST(e02dcf_refusals) {
    const smoothing_call v = noisy(GRID);
    assert_refused(run_e02dcf, v, 1, "start", c.start = ' ');
    assert_refused(run_e02dcf, v, 1, "mx = 3", c.g.mx = 3);
    assert_refused(run_e02dcf, v, 1, "my = 3", c.g.my = 3);
    assert_refused(run_e02dcf, v, 1, "nxest = 7", c.nest[0] = 7);
    assert_refused(run_e02dcf, v, 1, "nyest = 12", c.s = 0, c.nest[1] = 12);
    assert_refused(run_e02dcf, v, 1, "s = nan", c.s = NAN);
    assert_refused(run_e02dcf, v, 1, "= 642.", c.lwrk--);
    assert_refused(run_e02dcf, v, 1, "= 55.", c.liwrk--);
    assert_refused(run_e02dcf, v, 2, "x(13) = 0", c.g.x = input_with(c.g.x, 13, 12, 0));
    assert_refused(run_e02dcf, v, 3, "y(9) = 0", c.g.y = input_with(c.g.y, 9, 8, 0));
}

TEST(e02ddf_refusals) {
    const smoothing_call v = noisy(SCATTERED);
    assert_refused(run_e02ddf, v, 1, "start", c.start = 'x');
    assert_refused(run_e02ddf, v, 1, "m = 15", c.p.m = 15);
    assert_refused(run_e02ddf, v, 1, "only 15", c.p.m = 16, c.p.w = input_with(c.p.w, 16, 0, 0));
    assert_code(NE_NON_ZERO_WEIGHTS, "16 are needed");
    assert_refused(run_e02ddf, v, 1, "w(4) = inf", c.p.w = input_with(c.p.w, 120, 3, INFINITY));
    assert_refused(run_e02ddf, v, 1, "nxest = 7", c.nest[0] = 7);
    assert_refused(run_e02ddf, v, 1, "nyest = 7", c.nest[1] = 7);
    assert_refused(run_e02ddf, v, 1, "s = 0", c.s = 0);
    assert_code(NE_REAL_ARG_LE, "above 0");
    assert_refused(run_e02ddf, v, 1, "= 11736.", c.lwrk--);
    assert_refused(run_e02ddf, v, 1, "= 218.", c.liwrk--);
    assert_refused(run_e02ddf, v, 2, "every x is 2", c.p.x = uniform_array(120, 2, 2));
    assert_code(NE_ALL_ELEMENTS_EQUAL, "not all be equal");
    assert_refused(run_e02ddf, v, 2, "y(8) = nan", c.p.y = input_with(c.p.y, 120, 7, NAN));
    smoothing_call least = v;
    least.p.m = 16;
    assert_true(run_e02ddf(&least) == 0 && *least.rank == 16);
}

TEST(by_value_a_warm_start_needs_the_arrays_of_a_cold_one) {
    const smoothing_call c = noisy(CURVE);
    Nag_Spline spline;
    Nag_Comm comm;
    double fp;
    memset(&spline, 0x55, sizeof spline);
    memset(&comm, 0x55, sizeof comm);
    allocations.unfreed = 0;
    e02bec(Nag_Cold, 60, c.p.x, c.p.f, c.p.w, c.s, 50, &fp, &comm, &spline, NAGERR_DEFAULT);
    for (Integer i = spline.n; i < 50; i++)
        assert_true(spline.lamda[i] == 0 && spline.c[i] == 0);
    for (int flaw = 0; flaw < 6; flaw++) {
        Nag_Spline s = {spline.n, flaw == 1 ? NULL : spline.lamda, flaw == 2 ? NULL : spline.c};
        Nag_Comm kept = {flaw == 3 ? NULL : comm.nag_w, flaw == 4 ? NULL : comm.nag_iw};
        e02bec(Nag_Warm, 60, c.p.x, c.p.f, c.p.w, 0.9 * c.s, 50 + (flaw == 5), &fp, &kept, &s,
               &last_twin_error);
        if (flaw == 0)
            assert_true(last_twin_error.code == NE_NOERROR && s.c == spline.c && fp < 0.91 * c.s);
        else
            assert_code(NE_ENUMTYPE_WARM, flaw == 5 ? "it was 50 at the cold" : "no cold start");
    }
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    NAG_FREE(comm.nag_w);
    NAG_FREE(comm.nag_iw);
    assert_int_equal(allocations.unfreed, 0);

    const scattered_samples p = noisy_scatter(20);
    Nag_2dSpline half = {8, c.t[0], 8, NULL, c.c};
    e02ddc(Nag_Warm, 20, p.x, p.y, p.f, p.w, 1, 8, 8, &fp, c.n, c.wrk, &half, &last_twin_error);
    assert_code(NE_ENUMTYPE_WARM, "no cold start");
}

/* A knot on nearly every point can leave least squares so near singular that rounding gives it a
 * sum of 1e36. */
TEST(a_warning_never_comes_with_a_spline_that_rounding_has_spoilt) {
    for (int trial = 0; trial < 150; trial++) {
        const chebport_int m = whole(100, 150);
        const samples data = {m, noisy_samples(m, 0, 1).x, uniform_array(m, -1, 1),
                              uniform_array(m, 1, 1)};
        for (chebport_int i = 0; i < m; i++)
            data.x[i] = (double)i;
        const smoothing_call c = prepare_e02bef(&data, 1e-15, m + 3 - trial % 5);
        assert_in_range(run_e02bef(&c), 4, 5);
        assert_at_most(*c.fp, (double)m / 10); /* the cubic has about m/3 */
        assert_true(release_arrays());
    }
}

/* A cubic in x times any curve in y, with so many lines that both directions take several passes.
 * The fit is that product, whatever the knots in x. */
TEST(every_line_of_a_large_grid_is_fitted_alike) {
    for (int trial = 0; trial < 3; trial++) {
        const grid_samples g = noisy_grid(30 + 50 * trial, 65 + 33 * trial);
        double *const f = writable(g.f);
        for (chebport_int i = 0; i < g.mx * g.my; i++)
            f[i] = pow(g.x[i / g.my], 3) * (trial == 0 ? g.y[i % g.my] : sin(40 * g.y[i % g.my]));
        const smoothing_call c = prepare_e02dcf(&g, 1e-12, trial == 1 ? 8 : g.mx + 4, g.my + 4);
        assert_true(run_e02dcf(&c) == 0 && c.n[1] == (trial == 0 ? 8 : g.my + 4));
        assert_at_most(*c.fp, trial == 0 ? 1e-20 : 1.001e-12);
    }
}

RUN_CASES(CASE(the_target_is_met_in_any_units), CASE(a_polynomial_that_is_enough_is_returned),
          CASE(an_s_below_the_unit_roundoff_gives_the_interpolant),
          CASE(a_state_that_is_not_valid_starts_cold),
          CASE(too_few_knots_give_the_least_squares_spline),
          CASE(a_target_below_the_rounding_error_gives_a_warning), CASE(hard_targets_are_met),
          CASE(large_grids), CASE(repeated_points_and_points_on_a_line_end_with_a_usable_spline),
          CASE(scattered_points_say_why_no_knot_is_added),
          CASE(an_ordinate_that_is_not_finite_gives_nan), CASE(e02bef_refusals),
          CASE(e02dcf_refusals), CASE(e02ddf_refusals),
          CASE(by_value_a_warm_start_needs_the_arrays_of_a_cold_one),
          CASE(a_warning_never_comes_with_a_spline_that_rounding_has_spoilt),
          CASE(every_line_of_a_large_grid_is_fitted_alike))
