/* e02alf and e02acf. */
#include "check.h"

#include <fenv.h>
#include <float.h>

static double *exact_errors(const minimax_call *c) {
    double *const errors = temporary(c->n, sizeof *errors);
    for (chebport_int i = 0; i < c->n; i++) {
        big value = big_of(0);
        for (chebport_int k = c->m; k >= 0; k--)
            value = big_add(big_times(value, c->x[i]), big_of(c->a[k]));
        errors[i] = big_to_double(big_sub(value, big_of(c->y[i])));
    }
    return errors;
}

static double horner_deviation(const minimax_call *c) {
    double worst = 0;
    for (chebport_int i = 0; i < c->n; i++) {
        volatile double value = 0; /* so that no product is fused */
        for (chebport_int k = c->m; k >= 0; k--) {
            value *= c->x[i];
            value += c->a[k];
        }
        assert_true(isfinite(value));
        worst = fmax(worst, fabs(value - c->y[i]));
    }
    return worst;
}

/* Requires that |ref| is true, and that Horner's rule finds at most twice as much. Returns how
 * often the error comes within the slack of it, with alternating signs. */
static chebport_int alternations(const minimax_call *c, double slack) {
    assert_int_equal(run_e02alf(c), 0);
    verify_e02acf(c);
    const double *const errors = exact_errors(c), ref = fabs(*c->ref);
    double worst = 0, last = 0;
    chebport_int count = 0;
    for (chebport_int i = 0; i < c->n; i++) {
        worst = fmax(worst, fabs(errors[i]));
        if (fabs(errors[i]) >= ref * (1 - slack) && (count == 0 || (errors[i] > 0) != (last > 0))) {
            last = errors[i];
            count++;
        }
    }
    assert_near(ref, worst, 1e-9 * worst);
    assert_at_most(horner_deviation(c), 2 * ref);
    return count;
}

static samples even_points(chebport_int n, double low, double high) {
    const samples data = noisy_samples(n, low, high);
    for (chebport_int i = 0; i < n; i++)
        data.x[i] = (low * (double)(n - 1 - i) + high * (double)i) / (double)(n - 1);
    return data;
}

/* x^4 - T4(x)/8 is the best cubic for x^4 on any points that include the extrema of T4. */
TEST(known_answers) {
    samples data = {3, (double[]){0, 1, 2}, (double[]){0, 1, 0}, NULL};
    minimax_call c = prepare_e02alf(&data, 1);
    assert_true(run_e02alf(&c) == 0 && c.a[0] == 0.5 && c.a[1] == 0 && *c.ref == 0.5);
    data.y = (double[]){3, -1e308, 1.5e308};
    c = prepare_e02alf(&data, 0);
    assert_true(run_e02alf(&c) == 0 && c.a[0] == 0.25e308 && *c.ref == 1.25e308);
    data = noisy_samples(201, -1, 1);
    for (int i = 0; i <= 200; i++) {
        data.x[i] = -cos(PI * i / 200);
        data.y[i] = pow(data.x[i], 4);
    }
    c = prepare_e02alf(&data, 3);
    assert_int_equal(run_e02alf(&c), 0);
    assert_all_near(c.a, 1, ((double[]){-0.125, 0, 1, 0}), 1e-15);
    assert_near(*c.ref, 0.125, 1e-15);
}

static double shape(int kind, double t) {
    const double shapes[] = {fabs(t),
                             t > 0.3,
                             uniform(-1, 1),
                             cos(25 * t),
                             t * fabs(t),
                             1e200 * fabs(t - 0.2),
                             1e-200 * sin(30 * t + 1)};
    return shapes[kind];
}

TEST(the_error_alternates_as_chebyshev_requires) {
    for (int trial = 0; trial < 7 * 16; trial++) {
        const chebport_int m = trial % 16, n = trial % 5 == 0   ? m + 2 + trial % 3
                                               : trial % 5 == 1 ? 1000
                                                                : 129;
        const samples data = even_points(n, trial % 3 == 0 ? 0 : -1, 1);
        for (chebport_int i = 0; i < n; i++)
            data.y[i] = shape(n < 20 ? 2 : trial % 7, 2 * (double)i / (double)(n - 1) - 1);
        const minimax_call c = prepare_e02alf(&data, m);
        assert_true(alternations(&c, 1e-7) >= m + 2 && *c.ref > 0);
        assert_true(release_arrays());
    }
}

TEST(nor_do_near_repeats_gaps_or_graded_steps_disturb_it) {
    for (int trial = 0; trial < 60; trial++) {
        const samples data = noisy_samples(40, -1, 1);
        for (int i = 1; i < 40; i++) {
            if (trial % 3 == 0 && i % 4 == 0)
                data.x[i] = nextafter(data.x[i - 1], 2);
            if (trial % 3 == 1)
                data.x[i] = pow(trial % 2 ? 1.5 : 3, i - 39);
            if (trial % 3 == 2)
                data.x[i] = i < 20 ? data.x[i] : i < 23 ? i * 1e-300 : data.x[i] + 5;
        }
        const minimax_call c = prepare_e02alf(&data, trial % 7);
        assert_true(alternations(&c, 1e-6) >= c.m + 2 && *c.ref > 0);
    }
}

TEST(a_polynomial_up_to_rounding_comes_back_at_any_degree) {
    const samples data = noisy_samples(120, 0, 1);
    for (chebport_int m = 2; m < 100; m += m < 8 ? 1 : 13) {
        const double want[3] = {log(400), m % 3 == 0 ? 0 : -0.5, m % 3 == 2 ? 0.25 : 0};
        for (int i = 0; i < 120; i++) {
            data.x[i] = log(300 + 200 * i);
            data.y[i] = m % 3 == 1 ? log(400 / sqrt(300 + 200 * i))
                                   : want[0] * (1 + 2 * UNIT * (i % 2)) +
                                         data.x[i] * (want[1] + data.x[i] * want[2]);
        }
        const minimax_call c = prepare_e02alf(&data, m);
        alternations(&c, 0);
        assert_all_near(c.a, 1, want, 1e-13);
        for (chebport_int k = m % 3 + 1; k <= m; k++)
            assert_true(c.a[k] == 0);
        assert_true(0 < *c.ref && *c.ref < 1e-14);
    }
    for (int i = 0; i < 120; i++) { /* here it is x that is rounded */
        data.y[i] = i / 7.0;
        data.x[i] = 1e6 + data.y[i];
    }
    const minimax_call c = prepare_e02alf(&data, 3);
    assert_true(run_e02alf(&c) == 0 && c.a[2] == 0 && c.a[3] == 0);
    assert_near(c.a[1], 1, 1e-10);
    for (int i = 0; i < 120; i++) { /* and here y is out by three ulps */
        data.x[i] = i;
        data.y[i] = 1 + i * 0x1p-20 + (i % 3 - 1) * 6 * UNIT;
    }
    const minimax_call rough = prepare_e02alf(&data, 5);
    assert_true(run_e02alf(&rough) == 0 && rough.a[2] == 0 && rough.a[5] == 0);
}

/* With years for x, and with powers that leave the range of double. */
TEST(where_powers_cannot_hold_the_answer_ref_is_negative_and_true) {
    static const double ranges[][2] = {{1990, 2020}, {1e200, 2e200}, {1e-200, 2e-200}, {-1, 1}};
    for (int trial = 0; trial < 4; trial++) {
        const samples data = noisy_samples(110, ranges[trial][0], ranges[trial][1]);
        const minimax_call low = prepare_e02alf(&data, trial == 0 ? 4 : 1);
        assert_true(alternations(&low, 1e-6) >= low.m + 2 && *low.ref > 0);
        for (chebport_int m = trial < 3 ? 12 : 99; m < 100; m += 87) {
            const minimax_call c = prepare_e02alf(&data, m);
            assert_true(alternations(&c, 1e-6) < m + 2 && -*low.ref <= *c.ref && *c.ref < 0);
        }
    }
}

/* Rounding takes over at about degree 40 on [-1, 1], 20 on [0, 1], and 5 with years for x. */
TEST(a_higher_degree_is_never_much_worse_in_double) {
    static const double ranges[][2] = {{-1, 1}, {0, 1}, {1990, 2020}};
    static const chebport_int degrees[][4] = {{20, 36, 42, 50}, {15, 20, 24, 30}, {4, 5, 7, 20}};
    for (int trial = 0; trial < 9; trial++) {
        const samples data = even_points(129, ranges[trial % 3][0], ranges[trial % 3][1]);
        for (int i = 0; i < 129; i++) {
            const double t = i / 64.0 - 1;
            data.y[i] = trial < 3 ? fabs(t) : trial < 6 ? exp(-2 * t) * cos(20 * t) : exp(t);
        }
        double least = HUGE_VAL;
        for (int d = 0; d < 4; d++) {
            const minimax_call c = prepare_e02alf(&data, degrees[trial % 3][d]);
            alternations(&c, 0);
            assert_at_most(horner_deviation(&c), 2 * least);
            least = fmin(least, horner_deviation(&c));
        }
    }
}

/* Bernstein's constant: the best polynomial of even degree m for |x| errs by about 0.2802/m. Powers
 * of x can hold degree 36, so the search must not stop below that. */
TEST(the_search_keeps_the_highest_degree_that_serves) {
    const samples data = even_points(401, -1, 1);
    for (int i = 0; i < 401; i++)
        data.y[i] = fabs(data.x[i]);
    for (chebport_int m = 44; m <= 60; m += 16) {
        const minimax_call c = prepare_e02alf(&data, m);
        assert_true(run_e02alf(&c) == 0 && *c.ref < 0);
        assert_at_most(horner_deviation(&c), 0.2802 / 36);
    }
}

/* The coefficients of (x - 2000)^3 are exact, but Horner's rule errs by about 2^-53 4000^3. */
TEST(ref_covers_the_error_of_horners_rule) {
    const samples data = noisy_samples(50, 1990, 2020);
    for (int i = 0; i < 50; i++)
        data.y[i] = pow(data.x[i] - 2000, 3);
    for (chebport_int m = 3; m < 20; m += 8) {
        const minimax_call c = prepare_e02alf(&data, m);
        alternations(&c, 0);
        assert_at_most(horner_deviation(&c), UNIT * pow(4000, 3));
    }
}

/* With seconds since 1970 for x, or with picoseconds, the coefficients of a high degree are beyond
 * the range of double. The best constant has an error of at most 1. */
TEST(a_degree_that_would_overflow_raises_no_exception) {
    for (int trial = 0; trial < 4; trial++) {
        const samples data =
            trial % 2 ? even_points(100, 0, 1e-10) : even_points(100, 1.7e9, 1.7e9 + 6e3);
        for (int i = 0; i < 100; i++)
            data.y[i] = uniform(-1, 1);
        const minimax_call c = prepare_e02alf(&data, trial < 2 ? 45 : 70);
        feclearexcept(FE_ALL_EXCEPT);
        assert_int_equal(run_e02alf(&c), 0);
        assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        assert_at_most(horner_deviation(&c), fmin(1, 2 * fabs(*c.ref)));
    }
}

/* The best line may overflow, but the best constant does not. */
TEST(a_line_that_starts_at_the_largest_double_stays_finite) {
    for (int trial = 0; trial < 200; trial++) {
        const samples data = noisy_samples(4, 0, 1);
        data.x[0] = 0;
        for (int i = 0; i < 4; i++)
            data.y[i] = DBL_MAX * (1 - 0.7 * data.x[i]);
        const minimax_call c = prepare_e02alf(&data, 1);
        assert_true(run_e02alf(&c) == 0 && isfinite(c.a[0]));
        assert_at_most(fabs(*c.ref), 0.35 * DBL_MAX);
        assert_true(release_arrays());
    }
}

TEST(an_ordinate_that_is_not_finite_gives_nan) {
    const samples data = noisy_samples(9, 0, 1);
    data.y[8] = -INFINITY;
    const minimax_call c = prepare_e02alf(&data, 2);
    assert_true(run_e02alf(&c) == 0 && all_nan(c.a, 1, 3) && all_nan(c.ref, 1, 1));
}

TEST(refusals) {
    const samples data = noisy_samples(102, 0, 1);
    const minimax_call v = prepare_e02alf(&data, 3);
    assert_refused(run_e02alf, v, 1, "n = 0", c.n = 0);
    assert_code(NE_INT, "at least 1");
    assert_refused(run_e02alf, v, 2, "m = -1", c.m = -1);
    assert_refused(run_e02alf, v, 2, "m = 100; it must be from 0 to 99", c.m = 100);
    assert_refused(run_e02alf, v, 2, "at least 2 points", c.n = 1, c.m = 0);
    assert_refused(run_e02alf, v, 2, "n = 4; that degree needs at least 5", c.n = 4);
    assert_code(NE_INT_2, "m = 3");
    assert_refused(run_e02alf, v, 3, "x(102) = 0", c.x = input_with(c.x, 102, 101, 0));
    assert_code(NE_NOT_STRICTLY_INCREASING, "x[101]");
    double ref = 1;
    e02acf_(v.x, v.y, &v.n, v.a, &(chebport_int){0}, &ref);
    assert_failure(2, 2, "m1 = 0; it must be from 1 to 100");
    e02acf_(v.x, v.y, &(chebport_int){4}, v.a, &(chebport_int){4}, &ref);
    assert_failure(2, 2, "m1 = 4 and n = 4; that degree needs at least 5");
    assert_true(ref == 0 && outputs_are_untouched());
}

RUN_CASES(CASE(known_answers), CASE(the_error_alternates_as_chebyshev_requires),
          CASE(nor_do_near_repeats_gaps_or_graded_steps_disturb_it),
          CASE(a_polynomial_up_to_rounding_comes_back_at_any_degree),
          CASE(where_powers_cannot_hold_the_answer_ref_is_negative_and_true),
          CASE(a_higher_degree_is_never_much_worse_in_double),
          CASE(the_search_keeps_the_highest_degree_that_serves),
          CASE(ref_covers_the_error_of_horners_rule),
          CASE(a_degree_that_would_overflow_raises_no_exception),
          CASE(a_line_that_starts_at_the_largest_double_stays_finite),
          CASE(an_ordinate_that_is_not_finite_gives_nan), CASE(refusals))
