/* The four fits under weights too far apart for any one scale.
 *
 * The oracle has 600 bits, so it takes weights at levels 2^32 apart. The library gets the same
 * levels hundreds of decades apart, which moves the exact fit by about 2^-64. */
#include "check.h"

#include <float.h>

enum { M = 24, LEVELS = 4, TRIALS = 30 };

typedef struct {
    samples near, far;
} two_weightings;

/* A few points have each of the upper levels, and two of those may share an x. */
static two_weightings weighted(int trial) {
    static const int exponents[][LEVELS] = {{-40, 997, 997, 997},
                                            {-100, 997, 997, 997},
                                            {-996, -300, 400, 997},
                                            {-1000, -900, 900, 1023},
                                            {-1066, 1023, 1023, 1023}};
    const int *const exponent = exponents[trial % COUNT(exponents)];
    two_weightings data = {noisy_samples(M, 0, 1), {0}};
    data.near.x[8] = data.near.x[trial % 2 ? 7 : 8];
    data.far = data.near;
    data.far.w = temporary(M, sizeof(double));
    for (int i = 0; i < M; i++) {
        const int wanted =
            i == 7 || i == 8 || i == 15 || i == 2 * (trial % 12) ? (int)whole(1, 3) : 0;
        const int level = wanted > 0 && exponent[1] == exponent[3] ? 1 : wanted;
        const double own = 1 + (double)whole(0, 7) / 8;
        data.near.w[i] = ldexp(own, 32 * level);
        data.far.w[i] = ldexp(own, exponent[level]);
    }
    return data;
}

TEST(polynomials_of_every_degree) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const two_weightings data = weighted(trial);
        const fit_call c = prepare_e02adf(&data.far, 6, 6);
        assert_int_equal(run_e02adf(&c), 0);
        for (chebport_int terms = 1; terms <= 6; terms++) {
            const exact_fit want =
                exact_least_squares(&data.near, c.x[0], c.x[M - 1], terms, NULL, NULL, 0);
            assert_at_most(UNIT * error_units(c.a + terms - 1, 6, want.a, terms), 1e-12);
        }
        assert_true(release_arrays());
    }
}

/* The pinned point is met, and the others miss 9 by 9, 8, 5, 7, 16, 27 and 40. */
TEST(the_residuals_of_light_points_are_reported) {
    samples data = {8, (double[]){0, 1, 2, 3, 4, 5, 6, 7}, (double[]){0, 1, 4, 9, 16, 25, 36, 49},
                    uniform_array(8, 1e-30, 1e-30)};
    data.w[3] = 1e300;
    const fit_call c = prepare_e02adf(&data, 3, 3);
    assert_int_equal(run_e02adf(&c), 0);
    assert_all_near(c.a + 2, 3, ((double[]){36.75, 24.5, 6.125}), 1e-13);
    assert_near(c.s[0] * 1e30, sqrt(2804 / 7.0), 1e-13);
    data.x[4] = 3; /* and now two heavy points disagree by 7 */
    data.w[4] = 1e300;
    const fit_call torn = prepare_e02adf(&data, 3, 3);
    assert_int_equal(run_e02adf(&torn), 0);
    assert_near(torn.s[2] / 1e300, 3.5 * sqrt(2 / 5.0), 1e-13);
}

TEST(polynomials_with_constraints) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const two_weightings data = weighted(trial);
        const hermite fixed = hermite_of(0, 1, 1, data.near.x + (trial % 3 ? 11 : 15),
                                         (chebport_int[]){1}, (double[]){0.5, -1});
        fit_call c = prepare_e02agf(&data.far, &fixed, 7, 7);
        assert_int_equal(run_e02agf(&c), 0);
        for (chebport_int terms = 3; terms <= 7; terms++) {
            const exact_fit want = exact_least_squares(&data.near, 0, 1, terms, &fixed, NULL, 0);
            assert_at_most(UNIT * error_units(c.a + terms - 1, 7, want.a, terms), 1e-12);
        }
        assert_true(release_arrays());
    }
}

/* A heavy point costs a factor of its first B-spline, which is as small as 1e-5 here. */
TEST(splines) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const two_weightings data = weighted(trial);
        const spline_build c = prepare_e02baf(&data.far, (double[]){0.25, 0.5, 0.75}, 3);
        assert_int_equal(run_e02baf(&c), 0);
        const exact_fit want = exact_spline_fit(&data.near, c.lamda, c.ncap7);
        assert_at_most(UNIT * error_units(c.c, 1, want.a, 7), 1e-10);
        assert_true(release_arrays());
    }
}

/* f = (1 + s)(1 + t) on the square from -1 to 1, which any weights must recover. */
TEST(surfaces) {
    const double levels[][2] = {{1e-30, 1e300}, {1e-300, 1e300}, {DBL_MIN, DBL_MAX}};
    for (int trial = 0; trial < 3 * COUNT(levels); trial++) {
        const lines data = {3,
                            (chebport_int[]){4, 4, 4},
                            (double[]){-1, 0.5, 1},
                            uniform_array(3, -1, -1),
                            uniform_array(3, 1, 1),
                            noisy_samples(12, 0, 1)};
        for (int i = 0; i < 12; i++) {
            const bool is_heavy = trial % 3 == 0   ? i == 5
                                  : trial % 3 == 1 ? i / 4 == 1
                                                   : i % 4 == 2;
            data.points.x[i] = (i % 4) * 0.5 - 0.75;
            data.points.y[i] = (1 + data.points.x[i]) * (1 + data.y[i / 4]);
            data.points.w[i] = levels[trial / 3][is_heavy];
        }
        const e02caf_call c = prepare_e02caf(&data, 2, 1);
        assert_int_equal(run_e02caf(&c), 0);
        assert_all_near(c.a, 1, ((double[]){4, 2, 2, 1, 0, 0}), 1e-13);
    }
}

/* There the first B-spline is 1e-48, which must not be a pivot. */
TEST(a_heavy_point_an_ulp_before_a_knot) {
    for (int trial = 0; trial < 5; trial++) {
        const two_weightings data = weighted(trial);
        const spline_build c =
            prepare_e02baf(&data.far, (double[]){nextafter(data.far.x[15], 1)}, 1);
        assert_int_equal(run_e02baf(&c), 0);
        const exact_fit want = exact_spline_fit(&data.near, c.lamda, c.ncap7);
        assert_at_most(UNIT * error_units(c.c, 1, want.a, 5), 1e-12);
    }
}

RUN_CASES(CASE(polynomials_of_every_degree), CASE(the_residuals_of_light_points_are_reported),
          CASE(polynomials_with_constraints), CASE(splines), CASE(surfaces),
          CASE(a_heavy_point_an_ulp_before_a_knot))
