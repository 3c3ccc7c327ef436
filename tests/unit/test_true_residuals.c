/* What e02adf and e02agf report must be true of the coefficients that they return, and
 * rounding must not leave a higher degree with a worse fit. */
#include "check.h"

static double largest(const double *values, chebport_int count) {
    return largest_difference(values, 1, temporary(count, sizeof *values), count);
}

/* n is the number of constraints. Returns how many fits gave way to a lower degree. */
static int assert_true_s(const fit_call *c, const samples *data, double xmin, double xmax,
                         chebport_int n) {
    const double size = largest(data->y, data->m) * largest(data->w, data->m), level = 1e-13 * size;
    const bool is_pinned = largest(data->w, data->m) > 1e5;
    double least_norm = HUGE_VAL;
    int spoilt = 0;
    for (chebport_int degree = n; degree < c->kplus1; degree++) {
        const double *const residuals =
            exact_residuals(data, xmin, xmax, c->a + degree, c->lda, degree + 1);
        double rms = 0;
        for (chebport_int i = 0; i < data->m; i++)
            rms = hypot(rms, residuals[i] / sqrt((double)(data->m + n - degree - 1)));
        assert_at_most(c->s[degree], 2 * rms + level);
        assert_at_most(rms, 2 * c->s[degree] + level);
        const double norm = rms * sqrt((double)(data->m + n - degree - 1));
        /* A pin may be missed slightly for a real gain at the other points. */
        assert_at_most(norm, is_pinned ? size : 2 * least_norm + level);
        least_norm = fmin(least_norm, norm);
        spoilt += c->a[degree + degree * c->lda] == 0;
        if (n > 0 && degree == c->kplus1 - 1)
            assert_at_most(largest_difference(c->work + 2 * c->np1 + 3 * (c->m + c->kplus1), 1,
                                              residuals, c->m),
                           level + 1e-6 * largest(residuals, c->m));
    }
    return spoilt;
}

static int try_e02adf(const samples *data, chebport_int terms) {
    const fit_call c = prepare_e02adf(data, terms, terms);
    assert_int_equal(run_e02adf(&c), 0);
    return assert_true_s(&c, data, data->x[0], data->x[data->m - 1], 0);
}

TEST(one_far_point) {
    const samples data = {9, (double[]){0, 1, 2, 3, 4, 5, 6, 7, 99999},
                          (double[]){0, 1, 0, 1, 0, 1, 0, 1, 0}, uniform_array(9, 1, 1)};
    assert_true(try_e02adf(&data, 7) > 0);
}

/* s is 0 by definition for the last degree. No fit may be worse than 0, whose norm is 2. */
TEST(one_far_point_and_no_freedom) {
    const samples data = {9, (double[]){0, 1, 2, 3, 4, 5, 6, 7, 99999},
                          (double[]){0, 1, 0, 1, 0, 1, 0, 1, 0}, uniform_array(9, 1, 1)};
    const fit_call c = prepare_e02adf(&data, 9, 9);
    assert_true(run_e02adf(&c) == 0 && c.s[8] == 0);
    assert_at_most(largest(exact_residuals(&data, 0, 99999, c.a + 8, c.lda, 9), 9), 2);
}

/* Smooth or noisy data, in one or two clusters or with a far point, and perhaps a heavy one. */
static samples lopsided_samples(int trial) {
    const samples data = noisy_samples(whole(20, 50), 0, 1);
    const double distance = pow(10, uniform(-2, 4)), frequency = uniform(1, 12);
    for (chebport_int i = 0; i < data.m; i++) {
        data.y[i] = trial % 2 ? data.y[i] : sin(frequency * data.x[i]);
        data.x[i] += i >= (trial % 3 ? data.m - 1 : data.m / 2) ? distance : 0;
    }
    data.w[whole(0, data.m - 1)] = trial % 5 ? 1 : 1e10;
    return data;
}

TEST(lopsided_fits) {
    int spoilt = 0;
    for (int trial = 0; trial < 60; trial++) {
        const samples data = lopsided_samples(trial);
        spoilt += try_e02adf(&data, whole(8, 19));
        assert_true(release_arrays());
    }
    assert_true(spoilt > 30);
}

TEST(lopsided_fits_with_constraints) {
    int spoilt = 0;
    for (int trial = 0; trial < 40; trial++) {
        const samples data = lopsided_samples(trial);
        const double xmax = data.x[data.m - 1] * (trial % 4 ? 1 : 30);
        const hermite fixed = random_hermite(JITTERED, whole(1, 2), 0, 0, NOISE, 0, xmax);
        const chebport_int terms = whole(8, 19);
        fit_call c = prepare_e02agf(&data, &fixed, terms, terms);
        assert_int_equal(run_e02agf(&c), 0);
        spoilt += assert_true_s(&c, &data, 0, xmax, fixed.n);
        assert_true(release_arrays());
    }
    assert_true(spoilt > 20);
}

RUN_CASES(CASE(one_far_point), CASE(one_far_point_and_no_freedom), CASE(lopsided_fits),
          CASE(lopsided_fits_with_constraints))
