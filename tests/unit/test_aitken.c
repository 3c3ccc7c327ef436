/* e01aaf. */
#include "check.h"

/* Lagrange's formula on points 0 to k and point j. Also sums the moduli of its terms. */
static double exact_entry(const samples *data, chebport_int k, chebport_int j, double x,
                          double *size) {
    big sum = big_of(0);
    *size = 0;
    for (chebport_int i = 0; i <= j; i = i == k ? j : i + 1) {
        big term = big_of(data->y[i]);
        for (chebport_int l = 0; l <= j; l = l == k ? j : l + 1)
            if (l != i)
                term = big_div(big_mul(term, big_sub(big_of(x), big_of(data->x[l]))),
                               big_sub(big_of(data->x[i]), big_of(data->x[l])));
        sum = big_add(sum, term);
        *size += fabs(big_to_double(term));
    }
    return big_to_double(sum);
}

/* In any order, with a near repeat, and far outside. */
TEST(every_entry_is_the_value_of_its_polynomial) {
    for (int trial = 0; trial < 60; trial++) {
        const chebport_int n = 1 + trial % 5;
        const samples data = {n + 1, uniform_array(n + 1, -1, 1), uniform_array(n + 1, 1, 2), NULL};
        data.x[1] = trial % 4 == 0 ? data.x[0] + 1e-12 : data.x[1];
        const double x = uniform(-1, 1) * (trial % 3 == 0 ? 1e6 : 1);
        const aitken_call c = prepare_e01aaf(data.x, data.y, n, x);
        assert_int_equal(run_e01aaf(&c), 0);
        const double *entry = c.c;
        for (chebport_int k = 0; k <= n; k++) {
            assert_true(c.a[k] == data.x[k] - x);
            for (chebport_int j = k + 1; j <= n; j++) {
                double size;
                const double want = exact_entry(&data, k, j, x, &size);
                assert_near(*entry++, want, 1e-13 * size);
            }
        }
    }
}

/* Chebyshev points, equal steps and graded steps, ascending or descending. The bound is that of a
 * backward stable method: a few roundings for each point, times the sum of the moduli of the terms.
 */
TEST(the_last_entry_is_as_accurate_as_the_data_allow) {
    static const chebport_int degrees[] = {3, 4, 5, 6, 19, 40};
    for (int trial = 0; trial < 36; trial++) {
        const chebport_int n = degrees[trial % 6];
        const samples data = noisy_samples(n + 1, -1, 1);
        for (chebport_int i = 0; i <= n; i++) {
            const double s = (double)(trial < 18 ? i : n - i) / (double)n;
            const double places[] = {-cos(PI * s), 2 * s - 1, 2 * s * s * s - 1};
            const double t = data.x[i] = places[trial / 6 % 3];
            data.y[i] = trial % 5 < 2 ? exp(t) : trial % 5 < 4 ? exp(-40 * t * t) : sin(3 * t);
        }
        const double x = uniform(-1.1, 1.1);
        const aitken_call c = prepare_e01aaf(data.x, data.y, n, x);
        double size;
        const double want = exact_entry(&data, n - 1, n, x, &size);
        assert_int_equal(run_e01aaf(&c), 0);
        assert_near(c.c[n * (n + 1) / 2 - 1], want, 5 * (double)(n + 1) * UNIT * size);
    }
}

/* The products of the gaps lie far outside the range of double. */
TEST(hundreds_of_points_on_any_scale) {
    enum { N = 300 };
    const samples data = noisy_samples(N + 1, -1, 1);
    for (int scale = -600; scale <= 600; scale += 600) {
        for (int i = 0; i <= N; i++) {
            data.x[i] = ldexp(-cos(PI * i / N), scale);
            data.y[i] = exp(-cos(PI * i / N));
        }
        const aitken_call c = prepare_e01aaf(data.x, data.y, N, ldexp(0.3, scale));
        assert_int_equal(run_e01aaf(&c), 0);
        assert_near(c.c[N * (N + 1) / 2 - 1], exp(0.3), 2e-14);
    }
}

TEST(constants_and_ordinates_are_kept_exactly) {
    for (chebport_int n = 4; n <= 6; n++) {
        const samples data = noisy_samples(n + 1, 0, 1);
        const chebport_int last = n * (n + 1) / 2 - 1;
        data.y[2] = 1e-20;
        for (int i = 0; i <= n; i++) {
            const double constant = i % 2 ? 0.1 : -0.1;
            const aitken_call at_point = prepare_e01aaf(data.x, data.y, n, data.x[i]),
                              level = prepare_e01aaf(
                                  data.x, uniform_array(n + 1, constant, constant), n, i * 1e3);
            assert_true(run_e01aaf(&at_point) == 0 && at_point.c[last] == data.y[i]);
            assert_true(run_e01aaf(&level) == 0 && level.c[last] == constant);
        }
    }
}

TEST(bad_input) {
    aitken_call c = prepare_e01aaf((double[]){1, 2, 1}, (double[]){3, 4, 3}, 2, 1.5);
    c.n = 0;
    assert_true(run_e01aaf(&c) == 1 && outputs_are_untouched() && c.a[0] == 1);
    assert_code(NE_INT, "n = 0");
    c.n = 2;
    assert_true(run_e01aaf(&c) == 0 && !isfinite(c.c[2]));
    for (int x = 0; x <= 2; x++) { /* at no point, at the repeated one, and at another */
        c = prepare_e01aaf((double[]){1, 2, 3, 4, 5, 1}, (double[]){3, 3, 3, 3, 3, 3}, 5, x);
        assert_true(run_e01aaf(&c) == 0 && !isfinite(c.c[14]));
    }
}

RUN_CASES(CASE(every_entry_is_the_value_of_its_polynomial),
          CASE(the_last_entry_is_as_accurate_as_the_data_allow),
          CASE(hundreds_of_points_on_any_scale), CASE(constants_and_ordinates_are_kept_exactly),
          CASE(bad_input))
