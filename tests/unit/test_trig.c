/* The sines and cosines that the transforms and the interpolator share. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */
#include "base/trig.h"
#include "check.h"

static double ulps(double got, big want) {
    const double error = fabs(big_to_double(big_sub(big_of(got), want)));
    return got == 0 ? error * 0x1p400 : ldexp(error, 52 - ilogb(got));
}

TEST(error_is_below_one_ulp) {
    for (chebport_int n = 2; n < 1500; n += 2 + n / 8 * 2) {
        const big *const cosine = exact_cosines(n);
        const angle_step step = pi_over((size_t)n);
        for (chebport_int j = 0; j < 2 * n; j++) {
            const circle_point point = on_circle((double)j, &step);
            assert_at_most(ulps(point.cos, cosine[j]), 1);
            assert_at_most(ulps(point.sin, cosine[(j + 3 * n / 2) % (2 * n)]), 1);
        }
        assert_true(release_arrays());
    }
}

RUN_CASES(CASE(error_is_below_one_ulp))
