/* chebport_sensitivity: how far errors in the data can move an interpolant. */
#include "allocations.h"
#include "check.h"

/* The data of p are the bounds on the errors. */
static int call(const hermite *p, double *change) {
    return chebport_sensitivity((size_t)p->m, p->xmin, p->xmax, p->x, p->ip, p->y, change);
}

static double estimate(const hermite *p) {
    const hermite guarded = prepare_e01aef(p).p;
    double change = NAN;
    assert_int_equal(call(&guarded, &change), 0);
    return change;
}

TEST(is_within_its_bounds_of_the_oracle) {
    double least = HUGE_VAL;
    for (int trial = 0; trial < 62; trial++) {
        hermite p = small_random_hermite((spacing)(trial % 3));
        if (trial % 4 == 0)
            p.x = uniform_array(p.m, p.xmin, p.xmax);
        if (trial >= 60)
            p = random_hermite(EQUISPACED, trial == 60 ? 40 : 3, 0, trial == 60 ? 0 : 15, SMOOTH, 0,
                               9);
        const double share = estimate(&p) / exact_sensitivity(&p);
        assert_true(share >= 0.3 && share <= 1 / 0.92);
        least = fmin(least, share);
        assert_true(release_arrays());
    }
    print_message("figure: chebport_sensitivity, at least %.2f of the oracle's\n", least);
}

/* Lebesgue's constant for m Chebyshev points is (2/pi) (log m + gamma + log(8/pi)) + O(1/m^2). */
TEST(chebyshev_points_on_any_interval) {
    const double ends[][2] = {{-1, 1}, {-8e307, 8e307}, {0, 1e-300}, {2451545, 2451910}};
    for (int i = 0; i < COUNT(ends); i++) {
        const chebport_int m = i == 0 ? 2000 : 100;
        hermite p = random_hermite(CHEBYSHEV, m, 0, 0, NOISE, ends[i][0], ends[i][1]);
        p.y = uniform_array(m, -1e-300, -1e-300);
        assert_near(estimate(&p) * 1e300, 2 / PI * (log((double)m) + 0.5772156649 + log(8 / PI)),
                    1e-4);
    }
}

/* The cardinal polynomials of one point are h^k/k!, which sum to exp(h). */
TEST(hundreds_of_derivatives_at_one_point) {
    const hermite p =
        hermite_of(0, 500, 1, (double[]){0}, (chebport_int[]){900}, uniform_array(901, 1, 1));
    assert_near(estimate(&p) / exp(500), 1, 1e-12);
}

TEST(overflow_gives_infinity) {
    hermite p = random_hermite(EQUISPACED, 1200, 0, 0, NOISE, 0, 1);
    assert_true(estimate(&p) == HUGE_VAL);
    p = hermite_of(-1.5e308, 1.5e308, 2, (double[]){0, 1e-300}, p.ip, (double[]){1, 1});
    assert_true(estimate(&p) == HUGE_VAL);
    p.y = (double[]){0, 0};
    assert_true(estimate(&p) == 0);
}

TEST(refusals_are_silent) {
    const hermite ok = published_hermite;
    hermite bad[] = {ok, ok, ok, ok, ok, ok, ok};
    bad[0].m = 0;
    bad[1].ip = (chebport_int[]){0, -1, 0, 0};
    bad[2].ip = (chebport_int[]){LARGEST_INT, 0, 0, 0};
    bad[3].xmax = 5.5;
    bad[4].x = input_with(ok.x, 4, 0, 5);
    bad[5].y = input_with(ok.y, 7, 6, INFINITY);
    bad[6].m = -1;
    double change = 7;
    for (int i = 0; i < COUNT(bad); i++)
        assert_int_equal(call(&bad[i], &change), 1);
    allocations.failing_call = allocations.calls + 1;
    const int without_memory = call(&ok, &change);
    assert_true(without_memory == 2 && change == 7 && last_message[0] == '\0');
}

/* An error at one point moves the polynomial by as much there, and by little a few points away. */
TEST(the_grid_misses_no_point) {
    enum { M = 400 };
    hermite p = random_hermite(CHEBYSHEV, M, 0, 0, NOISE, 0, 1);
    for (int i = 0; i < 40; i++) {
        double *const y = temporary(M, sizeof *y);
        y[i] = 1;
        p.y = y;
        assert_true(estimate(&p) >= 0.3);
    }
}

RUN_CASES(CASE(is_within_its_bounds_of_the_oracle), CASE(chebyshev_points_on_any_interval),
          CASE(hundreds_of_derivatives_at_one_point), CASE(overflow_gives_infinity),
          CASE(refusals_are_silent), CASE(the_grid_misses_no_point))
