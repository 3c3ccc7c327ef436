/* The polynomials at sizes just below, at and above each block length and threshold in the library.
 * Results are judged in double, by Tk(cos z) = cos kz. test_e02aff.c tries every length itself. */
#include "check.h"

/* The series a[0], a[stride], ... at t = cos z. */
static double cosine_sum(const double *a, chebport_int stride, chebport_int terms, double z) {
    double sum = a[0] / 2;
    for (chebport_int k = 1; k < terms; k++)
        sum += a[k * stride] * cos((double)k * z);
    return sum;
}

/* Its derivative with respect to t, for 0 < z < pi. */
static double slope_of_sum(const double *a, chebport_int terms, double z) {
    double sum = 0;
    for (chebport_int k = 1; k < terms; k++)
        sum += a[k] * (double)k * sin((double)k * z);
    return sum / sin(z);
}

/* Each length up to 12 has its own code, the rest go four or eight terms at a time, and above 40
 * terms the point is mapped more precisely. */
TEST(values_and_calculus_at_every_length) {
    for (chebport_int terms = 1; terms <= 130; terms++) {
        const double *const a = uniform_array(terms, -1, 1), x = uniform(-0.9, 0.9), z = acos(x);
        const double tolerance = 1e-15 * (double)(terms * terms);
        const chebport_int stride = terms % 3 == 0 ? 2 : 1;
        series_call value = prepare_series(a, terms, stride, 1, 1, -1, 1);
        const series_call derivative = prepare_series(a, terms, stride, terms, 1, -1, 1),
                          integral = prepare_series(a, terms, stride, terms + 1, 1, -1, 1);
        value.x = x;
        assert_true(run_e02akf(&value) == 0 && run_e02ahf(&derivative) == 0 &&
                    run_e02ajf(&integral) == 0);
        assert_near(value.value, cosine_sum(a, 1, terms, z), tolerance);
        assert_near(cosine_sum(derivative.out, 1, terms, z), slope_of_sum(a, terms, z),
                    tolerance * (double)terms);
        assert_near(slope_of_sum(integral.out, terms + 1, z), value.value, tolerance);
        assert_true(release_arrays());
    }
}

/* A batch has 6, 12, 24 or 96 points, by the back end, and a short one is padded. */
TEST(batches_of_values) {
    static const chebport_int lengths[] = {12, 13, 40, 41};
    const double *const x = uniform_array(193, -0.99, 0.99);
    for (int trial = 0; trial < COUNT(lengths); trial++) {
        const double *const a = uniform_array(lengths[trial], -1, 1);
        double want[193];
        for (int i = 0; i < 193; i++)
            want[i] = cosine_sum(a, 1, lengths[trial], acos(x[i]));
        for (chebport_int m = 1; m <= 193; m += m == 25 ? 70 : m == 97 ? 94 : 1) {
            const batch_call c = {lengths[trial], m, -1, 1, a, input(x, m), output(m)};
            assert_int_equal(run_chebport_eval_many(&c), 0);
            assert_at_most(largest_difference(c.y, 1, want, m), 1e-13);
        }
    }
}

/* The method changes at 16 points, at 16, 24 and 256 terms, and where its scratch outgrows the
 * stack. Residuals are found 64 at a time. */
TEST(interpolants_recover_their_series) {
    for (int order = 0; order <= 1; order++) {
        for (chebport_int m = 1; m <= 258 / (order + 1); m += m == 130 ? 125 : 1) {
            const chebport_int n = m * (order + 1);
            const double *const a = uniform_array(n, -1, 1);
            double *const x = temporary(m, sizeof *x), *const y = temporary(n, sizeof *y);
            chebport_int *const ip = temporary(m, sizeof *ip);
            for (chebport_int i = 0; i < m; i++) {
                x[i] = cos(PI * ((double)i + 0.5) / (double)m);
                ip[i] = order;
                y[i * (order + 1)] = cosine_sum(a, 1, n, acos(x[i]));
                if (order > 0)
                    y[2 * i + 1] = slope_of_sum(a, n, acos(x[i]));
            }
            const hermite p = hermite_of(-1, 1, m, x, ip, y);
            const e01aef_call c = prepare_e01aef(&p);
            assert_int_equal(run_e01aef(&c), 0);
            assert_at_most(largest_difference(c.a, 1, a, n), 4e-15 * (double)n);
            assert_true(release_arrays());
            m += order > 0 && m == 66 ? 60 : 0;
        }
    }
}

/* The residual of a least-squares fit is orthogonal to each of its terms. Sums go 8 points at a
 * time. */
TEST(fits_on_every_number_of_points) {
    for (chebport_int m = 2; m <= 34; m++) {
        const samples data = noisy_samples(m, -1, 1);
        const chebport_int terms = smaller(m - 1, 5);
        data.x[0] = -1;
        data.x[m - 1] = 1;
        const fit_call c = prepare_e02adf(&data, terms, terms);
        assert_int_equal(run_e02adf(&c), 0);
        double gradient[5] = {0}, squares = 0;
        for (chebport_int i = 0; i < m; i++) {
            const double z = acos(data.x[i]);
            const double residual =
                data.w[i] * (data.y[i] - cosine_sum(c.a + terms - 1, terms, terms, z));
            squares += residual * residual;
            for (int k = 0; k < terms; k++)
                gradient[k] += data.w[i] * residual * cos(k * z);
        }
        assert_all_near(gradient, 1, ((double[5]){0}), 1e-13);
        assert_near(c.s[terms - 1], sqrt(squares / (double)(m - terms)), 1e-13);
        assert_true(release_arrays());
    }
}

/* As one weight grows, its point goes to the rotations from about 2^14, and is capped from 2^400.
 */
TEST(fits_on_each_side_of_the_limits_on_weights) {
    const samples data = noisy_samples(12, -1, 1);
    for (int bits = 4; bits <= 404; bits += bits == 18 ? 378 : 1) {
        data.w[5] = ldexp(1, bits);
        const fit_call c = prepare_e02adf(&data, 3, 3);
        assert_int_equal(run_e02adf(&c), 0);
        /* The normal equations square the weight, and beyond 2^200 it changes no digit. */
        data.w[5] = ldexp(1, bits < 200 ? bits : 200);
        const exact_fit want = exact_least_squares(&data, data.x[0], data.x[11], 3, NULL, NULL, 0);
        assert_at_most(UNIT * error_units(c.a + 2, 3, want.a, 3), 1e-11);
    }
}

/* Errors are found 128 at a time. With y = 0 but for 1, -1, 1 at any three points, 0 is the best
 * line, and a point that was missed would change it. */
TEST(minimax_sees_every_point) {
    static const chebport_int counts[] = {7, 8, 9, 127, 128, 129, 255, 256, 257};
    for (int trial = 0; trial < 2 * COUNT(counts); trial++) {
        const chebport_int n = counts[trial / 2];
        const samples data = {n, noisy_samples(n, -1, 1).x, uniform_array(n, -0.5, 0.5), NULL};
        data.y[trial % 2 ? 0 : n - 3] = data.y[n - 1] = 1;
        data.y[n - 2] = -1;
        const minimax_call c = prepare_e02alf(&data, 1);
        assert_int_equal(run_e02alf(&c), 0);
        assert_all_near(c.a, 1, ((double[]){0, 0}), 1e-15);
        assert_near(*c.ref, 1, 1e-15);
    }
}

/* Whatever the degree, the search for a lower one finds that of the data. */
TEST(minimax_finds_the_degree_of_its_data) {
    const samples data = noisy_samples(101, -1, 1);
    for (int degree = 0; degree <= 12; degree++) {
        for (int i = 0; i <= 100; i++) {
            data.x[i] = -cos(PI * i / 100);
            data.y[i] = 1 + pow(data.x[i] / 2, degree);
        }
        const minimax_call c = prepare_e02alf(&data, degree == 12 ? 99 : degree + whole(0, 20));
        assert_true(run_e02alf(&c) == 0 && 0 <= *c.ref && *c.ref < 4 * UNIT);
        for (int k = 0; k <= c.m; k++)
            assert_near(c.a[k], (k == 0) + (k == degree ? ldexp(1, -k) : 0),
                        k > degree ? 0 : 1e-11);
    }
}

/* A line is taken for exact up to 8u, and a higher degree up to 2u. On its own extrema, the best
 * that a lower degree can do for h T3 is to leave it all. */
TEST(minimax_on_each_side_of_the_rounding_level) {
    static const double x[] = {-1, -0.75, -0.5, 0, 0.5, 0.75, 1};
    static const struct {
        double square, units;
        bool is_kept;
    } cases[] = {{0, 6, false}, {0, 10, true}, {0.25, 2, false}, {0.25, 4, true}};
    for (int k = 0; k < COUNT(cases); k++) {
        double y[7];
        for (int i = 0; i < 7; i++)
            y[i] = 1 + cases[k].square * x[i] * x[i] +
                   cases[k].units * UNIT * x[i] * (4 * x[i] * x[i] - 3);
        const minimax_call c = prepare_e02alf(&(samples){7, writable(x), y, NULL}, 3);
        assert_int_equal(run_e02alf(&c), 0);
        assert_true((c.a[3] != 0) == cases[k].is_kept);
    }
}

RUN_CASES(CASE(minimax_on_each_side_of_the_rounding_level),
          CASE(values_and_calculus_at_every_length), CASE(batches_of_values),
          CASE(interpolants_recover_their_series), CASE(fits_on_every_number_of_points),
          CASE(fits_on_each_side_of_the_limits_on_weights), CASE(minimax_sees_every_point),
          CASE(minimax_finds_the_degree_of_its_data))
