/* e02aff: the Chebyshev series through values at the extrema. */
#include "allocations.h"
#include "check.h"

static const double *transform(const double *f, chebport_int count) {
    const series_call c = prepare_series(f, count, 1, count, 1, -1, 1);
    assert_int_equal(run_e02aff(&c), 0);
    return c.out;
}

TEST(published_example) {
    const double f[] = {2.7182, 2.5884, 2.2456, 1.7999, 1.3620, 1.0000,
                        0.7341, 0.5555, 0.4452, 0.3863, 0.3678};
    const double want[] = {2.5320000, 1.1303095,  0.2714893,  0.0443462, 0.0055004, 0.0005400,
                           0.0000307, -0.0000006, -0.0000004, 0.0000049, -0.0000200};
    assert_all_near(transform(f, 11), 1, want, 5e-8);
}

/* From 130 on, multiples of 32 go to the FFT packed or padded, and most others by convolution. */
static bool is_sampled(chebport_int n) {
    return n <= 130 || (n <= 331 && (n - 130) % 67 == 0) || n % (n < 256 ? 32 : 64) == 0;
}

TEST(matches_the_oracle_at_every_short_length) {
    double worst = 0;
    for (chebport_int n = 1; n <= 640; n++) {
        if (!is_sampled(n))
            continue;
        const double *const f = uniform_array(n + 1, -1, 1);
        worst =
            fmax(worst, error_units(transform(f, n + 1), 1, exact_cosine_transform(f, n), n + 1));
        assert_true(release_arrays());
    }
    print_message("figure: e02aff, worst %.2g units\n", worst);
    assert_at_most(worst, 8);
}

/* A single value of n/2 at r gives a(j) = cos(j r pi/n). */
static void check_impulse(chebport_int n) {
    const chebport_int r = whole(1, n - 1);
    double *const f = temporary(n + 1, sizeof *f);
    f[r] = (double)n / 2;
    const double *const a = transform(f, n + 1);
    for (int64_t j = 0; j <= n; j++) {
        const int64_t turn = j * r % (2 * (int64_t)n);
        const double want = sin(PI * (fabs((double)(turn - n)) / (double)n - 0.5));
        assert_near(a[j], j < n ? want : want / 2, 24 * UNIT);
    }
    assert_true(release_arrays());
}

TEST(long_lengths_of_every_kind) {
    const chebport_int lengths[] = {1024,  1536,  2560,  4096,  4097,
                                    10007, 12288, 20480, 65536, 65537};
    for (int i = 0; i < COUNT(lengths); i++)
        check_impulse(lengths[i]);
    for (chebport_int n = 130; n < 700; n++)
        check_impulse(n);
}

TEST(huge_values_do_not_overflow_early) {
    for (chebport_int count = 2; count < 200; count += 7) {
        const double *const a = transform(uniform_array(count, 8e307, 8e307), count);
        assert_near(a[0] / 16e307, 1, 1e-14);
    }
}

TEST(manages_without_memory) {
    for (chebport_int count = 33; count < 200; count += 13) {
        const double *const f = input(uniform_array(count, -1, 1), count);
        double *const a = output(count);
        chebport_int ifail = -1;
        allocations.failing_call = allocations.calls + 1;
        e02aff_(&count, f, a, &ifail);
        assert_int_equal(ifail, 0);
        assert_at_most(error_units(a, 1, exact_cosine_transform(f, count - 1), count),
                       2 * (double)count);
    }
}

TEST(refuses_a_single_value) {
    chebport_int count = 1, ifail = -1;
    e02aff_(&count, (double[]){1}, output(1), &ifail);
    assert_failure(ifail, 1, "nplus1 = 1");
    assert_true(outputs_are_untouched());
}

/* A value of n at an end gives coefficients of modulus 1. */
TEST(a_huge_value_at_either_end_among_tiny_ones) {
    for (chebport_int n = 8; n <= 136; n += 8) {
        for (chebport_int end = 0; end <= n; end += n) {
            double *const f = uniform_array(n + 1, 1e-300, 1e-300);
            f[end] = 1e300 * (double)n;
            assert_near(transform(f, n + 1)[1] / 1e300, end == 0 ? 1 : -1, 24 * UNIT);
        }
    }
}

RUN_CASES(CASE(published_example), CASE(matches_the_oracle_at_every_short_length),
          CASE(long_lengths_of_every_kind), CASE(huge_values_do_not_overflow_early),
          CASE(manages_without_memory), CASE(refuses_a_single_value),
          CASE(a_huge_value_at_either_end_among_tiny_ones))
