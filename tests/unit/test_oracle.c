/* The oracle against closed forms, since every accuracy test leans on it. */
#include "check.h"

TEST(arithmetic_keeps_550_bits) {
    const big third = big_div(big_of(1), big_of(-3));
    assert_at_most(fabs(big_to_double(big_add(big_times(third, 3), big_of(1)))), 0x1p-550);
    assert_true(big_to_double(big_sub(big_add(big_of(0.1), big_of(0x1p-500)), big_of(0.1))) ==
                0x1p-500);
    assert_true(big_ratio(big_times(big_of(0x1p-1074), 0x1p-1074),
                          big_times(big_of(0x1p-1073), 0x1p-1074)) == 0.5);
}

TEST(interpolates_the_published_example) {
    assert_at_most(error_units(published_interpolant, 1, exact_interpolant(&published_hermite), 7),
                   1e-100);
    assert_at_most(exact_assessment(&published_hermite, published_interpolant, 7).ratio[2], 1e-100);
}

TEST(transforms_a_chebyshev_polynomial) {
    const double t2[] = {1, 0.5, -0.5, -1, -0.5, 0.5, 1}, want[] = {0, 0, 1, 0, 0, 0, 0};
    assert_at_most(error_units(want, 1, exact_cosine_transform(t2, 6), 7), 1e-30);
}

TEST(fits_a_line_by_least_squares) {
    const samples data = {3, (double[]){-1, 0, 1}, (double[]){0, 3, 3}, (double[]){1, 1, 1}};
    const exact_fit fit = exact_least_squares(&data, -1, 1, 2, NULL, NULL, 0);
    assert_at_most(error_units((double[]){4, 1.5}, 1, fit.a, 2), 1e-100);
    assert_near(fit.squares, 1.5, 1e-15);
    assert_near(big_to_double(fit.variance[1]), 0.5, 1e-15);
}

RUN_CASES(CASE(arithmetic_keeps_550_bits), CASE(interpolates_the_published_example),
          CASE(transforms_a_chebyshev_polynomial), CASE(fits_a_line_by_least_squares))
