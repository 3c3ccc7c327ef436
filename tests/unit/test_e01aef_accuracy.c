/* The accuracy of e01aef, beside the exact interpolant. */
#include "check.h"

static double solved_error(const hermite *p) {
    const e01aef_call c = prepare_e01aef(p);
    assert_int_equal(run_e01aef(&c), 0);
    return error_units(c.a, 1, exact_interpolant(p), p->n);
}

TEST(small_problems_are_right_to_the_last_bit) {
    enum { PROBLEMS = 900 };
    int within_one = 0, beyond_four = 0, warnings = 0;
    double worst = 0;
    for (int trial = 0; trial < PROBLEMS; trial++) {
        const hermite p = small_random_hermite((spacing)(trial % 3));
        const e01aef_call c = prepare_e01aef(&p);
        warnings += run_e01aef(&c) != 0;
        const double error = error_units(c.a, 1, exact_interpolant(&p), p.n);
        within_one += error <= 1;
        beyond_four += error > 4;
        worst = fmax(worst, error);
        assert_true(release_arrays());
    }
    print_message("figure: e01aef, %d of %d within 1 unit, worst %.3g, %d warnings\n", within_one,
                  PROBLEMS, worst, warnings);
    assert_true(within_one >= PROBLEMS * 99 / 100 && beyond_four <= 2 && warnings <= 9);
}

TEST(large_problems_are_too) {
    const int shapes[][3] = {{CHEBYSHEV, 200, 0}, {CHEBYSHEV, 70, 1}, {CHEBYSHEV, 30, 3},
                             {CHEBYSHEV, 10, 8},  {CHEBYSHEV, 2, 12}, {EQUISPACED, 40, 0},
                             {EQUISPACED, 16, 1}};
    double worst = 0;
    for (int i = 0; i < 2 * COUNT(shapes); i++) {
        const int *const shape = shapes[i / 2];
        const hermite p = random_hermite((spacing)shape[0], shape[1], shape[2], shape[2],
                                         (data_kind)(i % 2), 0.1, 2.3);
        worst = fmax(worst, solved_error(&p));
    }
    print_message("figure: e01aef, large problems, worst %.3g units\n", worst);
    assert_at_most(worst, 2);
}

static hermite on_chebyshev_points(chebport_int m, chebport_int order, double *x, const double *y) {
    chebport_int *const ip = temporary(m, sizeof *ip);
    for (chebport_int i = 0; i < m; i++) {
        x[i] = cos(PI * ((double)i + 0.5) / (double)m);
        ip[i] = order;
    }
    return hermite_of(-1, 1, m, x, ip, y);
}

/* 1/(1 + 25x^2) = (2/sqrt 26) (1/2 - q^2 T2 + q^4 T4 - ...) with q = (sqrt 26 - 1)/5. */
TEST(runge_function_with_3000_conditions) {
    static double x[1500], y[3000];
    const hermite p = on_chebyshev_points(1500, 1, x, y);
    for (size_t i = 0; i < 1500; i++) {
        y[2 * i] = 1 / (1 + 25 * x[i] * x[i]);
        y[2 * i + 1] = -50 * x[i] * y[2 * i] * y[2 * i];
    }
    const e01aef_call c = prepare_e01aef(&p);
    assert_int_equal(run_e01aef(&c), 0);
    for (int j = 0; j < 3000; j++)
        assert_near(c.a[j], j % 2 ? 0 : (j % 4 ? -2 : 2) / sqrt(26) * pow((sqrt(26) - 1) / 5, j),
                    2e-15);
}

/* Ones at the first k of m points give a(j) = sin(j k pi/m)/(m sin(j pi/2m)). */
TEST(runs_of_zeros_with_3000_conditions) {
    enum { M = 3000 };
    static double x[M], y[M];
    const hermite p = on_chebyshev_points(M, 0, x, y);
    for (int k = 1; k < M; k += M / 2) {
        for (int i = 0; i < M; i++)
            y[i] = i < k;
        const e01aef_call c = prepare_e01aef(&p);
        assert_int_equal(run_e01aef(&c), 0);
        for (int j = 1; j < M; j++)
            assert_near(c.a[j], sin(j * k % (2 * M) * PI / M) / (M * sin(j * PI / (2 * M))), 1e-12);
    }
}

TEST(any_scale_of_data_or_interval) {
    const hermite *const e = &published_hermite;
    const int exponents[][2] = {{0, 700}, {0, -700}, {0, -1060}, {0, 1019}, {400, 0}, {-450, 0}};
    for (int i = 0; i < COUNT(exponents); i++) {
        const int in_x = exponents[i][0], in_y = exponents[i][1];
        double x[4], y[7];
        for (int point = 0, j = 0; point < 4; point++) {
            x[point] = ldexp(e->x[point], in_x);
            for (int k = 0; k <= e->ip[point]; k++, j++)
                y[j] = ldexp(e->y[j], in_y - k * in_x);
        }
        const hermite p = hermite_of(x[0], x[3], 4, x, e->ip, y);
        assert_at_most(solved_error(&p), 1e-100);
    }
    const chebport_int none[3] = {0};
    const hermite wide = hermite_of(-1.5e308, 1.5e308, 3, (double[]){-1e308, 0, 1.25e308}, none,
                                    (double[]){1, 2, 4});
    const hermite narrow =
        hermite_of(0, 0x1p-1070, 3, (double[]){0, 0x1p-1074, 0x1p-1070}, none, (double[]){1, 2, 4});
    assert_at_most(solved_error(&wide), 1);
    assert_at_most(solved_error(&narrow), 1);
}

TEST(awkward_points_and_data) {
    const chebport_int none[4] = {0};
    const hermite single = hermite_of(0, 1, 1, (double[]){0.25}, none, (double[]){3});
    const hermite zero = hermite_of(0, 1, 3, (double[]){0, 0.3, 1}, none, (double[]){0, 0, 0});
    const hermite close = hermite_of(-1, 1, 4, (double[]){-1, 0, 0x1p-30, 1}, none,
                                     (double[]){1, 0, 0x1p-60 + 0x1p-40, 1});
    /* These two points have the same t until it is taken to double-double. */
    const hermite closer = hermite_of(0, 1, 2, (double[]){1e-20, 2e-20}, none, (double[]){1, 2});
    assert_at_most(solved_error(&single), 0);
    assert_at_most(solved_error(&zero), 0);
    assert_at_most(solved_error(&close), 8);
    assert_at_most(solved_error(&closer), 2);
}

RUN_CASES(CASE(small_problems_are_right_to_the_last_bit), CASE(large_problems_are_too),
          CASE(runge_function_with_3000_conditions), CASE(runs_of_zeros_with_3000_conditions),
          CASE(any_scale_of_data_or_interval), CASE(awkward_points_and_data))
