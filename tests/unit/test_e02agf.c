#include "check.h"

static const samples example = {5, (double[]){0.5, 1, 2, 2.5, 3},
                                (double[]){0.03, -0.75, -1.0, -0.1, 1.75},
                                (double[]){1, 1, 1, 1, 1}};
static const hermite example_constraints = {
    0, 4, 2, 3, (const double[]){0, 4}, (const double[]){1, -2, 9}, (const chebport_int[]){1, 0}};

static fit_call fitted(const samples *data, const hermite *fixed, chebport_int terms) {
    fit_call c = prepare_e02agf(data, fixed, terms, terms + 1);
    assert_int_equal(run_e02agf(&c), 0);
    assert_int_equal(c.np1, fixed->n + 1);
    return c;
}

static const double *row_of(const fit_call *c, chebport_int degree) {
    double *const a = temporary(degree + 1, sizeof *a);
    for (chebport_int j = 0; j <= degree; j++)
        a[j] = c->a[degree + j * c->lda];
    return a;
}

static const double *residuals_of(const fit_call *c) {
    return c->work + 2 * (size_t)c->np1 + 3 * (size_t)(c->m + c->kplus1);
}

TEST(published_example) {
    const double want[] = {3.9980, 3.4995, 3.0010, 0.5005, -0.0000};
    const fit_call c = fitted(&example, &example_constraints, 5);
    assert_all_near(c.a + 4, c.lda, want, 5e-5);
    assert_near(c.s[3], 2.55e-3, 5e-6);
    assert_near(c.s[4], 2.94e-3, 5e-6);
    assert_true(is_untouched(c.s[2]) && is_untouched(c.a[2]));
}

static samples random_data(int trial, const hermite *fixed) {
    const samples data = noisy_samples(whole(16, 60), fixed->xmin, fixed->xmax);
    data.w[2] = 0;
    data.w[5] *= -1;
    if (trial % 3 == 0)
        data.w[9] = 1e10;
    /* A heavy point on a constraint, which it contradicts, must have no say. */
    for (chebport_int i = 10; trial % 4 == 1 && i + 1 < data.m; i++) {
        if (data.x[i - 1] < fixed->x[0] && fixed->x[0] <= data.x[i]) {
            data.x[i] = fixed->x[0];
            data.w[i] = 1e10;
        }
    }
    return data;
}

TEST(matches_the_oracle_and_meets_the_constraints) {
    double worst = 0, worst_constraint = 0;
    for (int trial = 0; trial < 90; trial++) {
        const hermite fixed =
            random_hermite((spacing)(trial / 4 % 3), whole(1, 4), 0, 2, SMOOTH, 1, 3);
        const samples data = random_data(trial, &fixed);
        const chebport_int terms = fixed.n + whole(1, 8), degree = whole(fixed.n, terms - 1);
        const fit_call c = fitted(&data, &fixed, terms);
        const exact_fit want = exact_least_squares(&data, 1, 3, degree + 1, &fixed, NULL, 0);
        const double s = sqrt(want.squares / (double)(data.m - 1 + fixed.n - degree - 1));
        worst = fmax(worst, UNIT * error_units(c.a + degree, c.lda, want.a, degree + 1));
        assert_near(c.s[degree], s, 1e-9 * s);

        const exact_report report = exact_assessment(&fixed, row_of(&c, degree), degree + 1);
        for (chebport_int k = 0; k <= top_order(&fixed); k++)
            worst_constraint = fmax(worst_constraint, 8 * report.ratio[k]);

        const big *const last = exact_copy(row_of(&c, terms - 1), terms);
        const double size = exact_assessment(&fixed, row_of(&c, terms - 1), terms).scale[0];
        for (chebport_int i = 0; i < data.m; i++) {
            const double value =
                big_to_double(exact_value(last, terms, exact_normalised(data.x[i], 1, 3)));
            const double w = fabs(data.w[i]);
            assert_near(residuals_of(&c)[i], w * (data.y[i] - value), 1e-14 * w * (1 + size));
        }
        assert_true(release_arrays());
    }
    print_message("figure: e02agf, worst relative error %.2g, constraints within %.2g u\n", worst,
                  worst_constraint);
    assert_at_most(worst, 1e-12);
    assert_at_most(worst_constraint, 16);
}

/* nu is then tiny over much of the interval, and the quotient huge. */
TEST(constraints_hold_at_high_degree_and_order) {
    const hermite cases[] = {random_hermite(EQUISPACED, 1, 5, 5, SMOOTH, -1, 1),
                             random_hermite(EQUISPACED, 3, 3, 3, SMOOTH, -1, 1),
                             random_hermite(CHEBYSHEV, 60, 0, 0, SMOOTH, -1, 1)};
    for (int i = 0; i < COUNT(cases); i++) {
        const samples data = noisy_samples(200, -1, 1);
        const chebport_int terms = cases[i].n + 25;
        const fit_call c = fitted(&data, &cases[i], terms);
        const exact_report report = exact_assessment(&cases[i], row_of(&c, terms - 1), terms);
        /* Each fit is the one before plus a term. Rounding coefficient i moves a derivative by up
         * to u times its largest modulus times that derivative of Ti at 1. */
        double *const moduli = temporary(terms, sizeof *moduli);
        for (chebport_int degree = cases[i].n; degree < terms; degree++)
            for (chebport_int j = 0; j <= degree; j++)
                moduli[j] = fmax(moduli[j], fabs(c.a[degree + j * c.lda]));
        const double *const scale = exact_assessment(&cases[i], moduli, terms).scale;
        for (chebport_int j = 0; j < cases[i].n; j++)
            assert_near(report.residual[j], 0, 8 * UNIT * scale[j]);
    }
}

TEST(as_many_terms_as_conditions_interpolates) {
    const fit_call c = fitted(&example, &example_constraints, 8);
    const double zeros[5] = {0};
    assert_true(c.s[7] == 0);
    assert_all_near(residuals_of(&c), 1, zeros, 1e-14);
}

TEST(scaling_only_scales_the_result) {
    for (int exponent = -300; exponent <= 300; exponent += 600) {
        const samples data = noisy_samples(20, 0, 4);
        hermite fixed = example_constraints;
        const fit_call plain = fitted(&data, &fixed, 7);
        fixed.y = (double[]){ldexp(1, exponent), ldexp(-2, exponent), ldexp(9, exponent)};
        for (int i = 0; i < 20; i++) {
            data.w[i] = ldexp(data.w[i], exponent);
            data.y[i] = ldexp(data.y[i], exponent);
        }
        const fit_call scaled = fitted(&data, &fixed, 7);
        for (int j = 0; j < 7; j++)
            assert_true(row_of(&scaled, 6)[j] == ldexp(row_of(&plain, 6)[j], exponent));
        assert_true(scaled.s[6] == ldexp(plain.s[6], 2 * exponent));
    }
}

TEST(bad_ordinates_give_nan_unless_dropped) {
    fit_call c = prepare_e02agf(&example, &example_constraints, 5, 5);
    c.y = input_with(c.y, 5, 1, INFINITY);
    assert_true(run_e02agf(&c) == 0 && all_nan(c.a + 4, 5, 5) && all_nan(c.s + 3, 1, 2));
    c.w = input_with(c.w, 5, 1, 0);
    assert_true(run_e02agf(&c) == 0 && residuals_of(&c)[1] == 0);
    assert_near(c.a[4], 4, 0.01);
    c.fixed.y = input_with(c.fixed.y, 3, 2, NAN);
    assert_failure(run_e02agf(&c), 7, "yf(3) = nan");
    assert_true(all_nan(c.a + 4, 5, 5) && all_nan(c.s + 3, 1, 2));
}

TEST(impossible_constraints_give_7) {
    const hermite fixed =
        hermite_of(0, 4, 2, (double[]){0, 1e-200}, (chebport_int[]){1, 1}, (double[]){1, 2, 3, 4});
    fit_call c = prepare_e02agf(&example, &fixed, 6, 6);
    assert_failure(run_e02agf(&c), 7, "cannot be met");
    assert_true(is_untouched(c.a[5]) && is_untouched(c.s[5]));
}

TEST(refusals) {
    const fit_call ok = prepare_e02agf(&example, &example_constraints, 5, 5);
    assert_refused(run_e02agf, ok, 1, "m = 0", c.m = 0);
    assert_refused(run_e02agf, ok, 1, "mf = 0", c.fixed.m = 0);
    assert_refused(run_e02agf, ok, 1, "kplus1 = 3", c.kplus1 = 3);
    assert_refused(run_e02agf, ok, 1, "lda = 4", c.lda--);
    assert_refused(run_e02agf, ok, 1, "lyf = 2", c.fixed.n--);
    assert_refused(run_e02agf, ok, 1, "liwrk = 5", c.liwrk--);
    assert_refused(run_e02agf, ok, 1, "lwrk = 48", c.lwrk--);
    assert_refused(run_e02agf, ok, 1, "2n + 2 = 50", c.m = 6, c.kplus1 = c.lda = 6);
    assert_refused(run_e02agf, ok, 1, "lwrk", c.m = c.lwrk = LARGEST_INT);
    assert_refused(run_e02agf, ok, 2, "ip(2) = -1", c.fixed.ip = (const chebport_int[]){1, -1});
    assert_refused(run_e02agf, ok, 3, "xmax = 0", c.fixed.xmax = 0);
    assert_refused(run_e02agf, ok, 3, "xf(2) = 4;", c.fixed.xmax = 3.5);
    assert_refused(run_e02agf, ok, 3, "xf(1) = 0 and xf(2) = 0",
                   c.fixed.x = (const double[]){0, 0});
    assert_refused(run_e02agf, ok, 4, "x(5) = 5", c.x = input_with(c.x, 5, 4, 5));
    assert_refused(run_e02agf, ok, 4, "x(1) = nan", c.x = input_with(c.x, 5, 0, NAN));
    assert_refused(run_e02agf, ok, 5, "x(5) = 2", c.x = input_with(c.x, 5, 4, 2));
    assert_refused(run_e02agf, ok, 6, "w(2) = inf", c.w = input_with(c.w, 5, 1, INFINITY));
    assert_refused(run_e02agf, ok, 6, "the 1 distinct", c.x = (const double[]){0, 1, 1, 2, 4},
                   c.w = input_with(c.w, 5, 3, 0));
}

/* e01aef gives ifail 4 for these, though its result is correctly rounded. */
TEST(correctly_rounded_constraints_are_accepted) {
    const hermite fixed = hermite_of(-1, 1, 5, (double[]){0, -0.7, 0.7, -1, 1},
                                     (chebport_int[]){3, 3, 3, 3, 3}, (double[20]){1});
    const samples data = noisy_samples(30, -1, 1);
    const fit_call c = fitted(&data, &fixed, 22);
    const exact_fit want = exact_least_squares(&data, -1, 1, 22, &fixed, NULL, 0);
    assert_at_most(UNIT * error_units(c.a + 21, c.lda, want.a, 22), 1e-12);
}

/* Taken in their order, so many roots would make partial products that swamp the whole. The data
 * lie on T(n), and the constraints are its zeros, so it is the fit. */
TEST(hundreds_of_sorted_constraints) {
    enum { N = 200 };
    double *const xf = temporary(N, sizeof *xf), *const want = temporary(N + 1, sizeof *want);
    for (int i = 0; i < N; i++)
        xf[i] = cos(PI * (i + 0.5) / N);
    const hermite fixed =
        hermite_of(-1, 1, N, xf, temporary(N, sizeof(chebport_int)), temporary(N, sizeof(double)));
    const samples data = {2, (double[]){-1, 1}, (double[]){1, 1}, (double[]){1, 1}};
    want[N] = 1;
    const fit_call c = fitted(&data, &fixed, N + 1);
    assert_at_most(largest_difference(c.a + N, c.lda, want, N + 1), 1e-10);
}

/* Beside it, the squares of all the weights that count are subnormal. */
TEST(a_huge_weight_on_a_constraint_has_no_say) {
    const samples data = noisy_samples(12, 0, 4);
    data.x[0] = 0;
    data.w[0] = 0;
    const exact_fit want = exact_least_squares(&data, 0, 4, 5, &example_constraints, NULL, 0);
    for (int exponent = 500; exponent < 540; exponent += 4) {
        data.w[0] = ldexp(1, exponent);
        const fit_call c = fitted(&data, &example_constraints, 5);
        assert_at_most(UNIT * error_units(c.a + 4, c.lda, want.a, 5), 1e-12);
    }
}

RUN_CASES(CASE(published_example), CASE(matches_the_oracle_and_meets_the_constraints),
          CASE(constraints_hold_at_high_degree_and_order),
          CASE(as_many_terms_as_conditions_interpolates), CASE(scaling_only_scales_the_result),
          CASE(bad_ordinates_give_nan_unless_dropped), CASE(impossible_constraints_give_7),
          CASE(refusals), CASE(correctly_rounded_constraints_are_accepted),
          CASE(hundreds_of_sorted_constraints), CASE(a_huge_weight_on_a_constraint_has_no_say))
