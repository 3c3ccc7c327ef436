/* The triangles of e01eaf and e01saf, and the errors of both. */
#include "allocations.h"
#include "check.h"
#include "routines/triangles.h"
#include "triangle_oracle.h"
#include "triangle_problems.h"

#include <fenv.h>
#include <float.h>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

static triangles_call call_on(scattered_data data) {
    return prepare_triangles(data.n, data.x, data.y, data.f);
}

static void assert_delaunay(scattered_data data) {
    const triangles_call c = call_on(data);
    assert_int_equal(run_e01eaf(&c), 0);
    assert_string_equal(flaw_in_delaunay(c.n, c.x, c.y, c.triang), "");
}

TEST(the_lists_are_laid_out_as_documented) {
    const double x[] = {0, 4, 0, 1}, y[] = {0, 0, 4, 1};
    const chebport_int hull[] = {2, 4, 3, 0, 3, 4, 1, 0, 1, 4, 2, 0}, ends[] = {4, 8, 12, 15};
    const triangles_call c = prepare_triangles(4, x, y, x);
    assert_int_equal(run_e01eaf(&c), 0);
    assert_memory_equal(c.triang, hull, sizeof hull);
    assert_memory_equal(c.triang + 24, ends, sizeof ends);
    assert_string_equal(flaw_in_lists(4, c.triang), "");
}

TEST(every_layout_is_exactly_delaunay) {
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        for (chebport_int n = 4; n < 200; n += n < 10 ? 1 : n + 7)
            assert_delaunay(laid_out(layout, n));
        assert_true(release_arrays());
    }
}

TEST(so_it_is_in_any_unit_and_rounding_mode) {
    const int exponents[] = {-960, -520, -300, -262, -90, 90, 254, 300, 510, 990};
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const scattered_data data = laid_out(layout, 20);
        for (int i = 0; i < COUNT(exponents); i++)
            assert_delaunay(shuffled_and_scaled(&data, exponents[i], NULL));
        for (int i = 0; i < COUNT(modes); i++) {
            const triangles_call c = call_on(data);
            fesetround(modes[i]);
            const chebport_int ifail = run_e01eaf(&c);
            fesetround(FE_TONEAREST);
            assert_int_equal(ifail, 0);
            assert_string_equal(flaw_in_delaunay(c.n, c.x, c.y, c.triang), "");
        }
        assert_true(release_arrays());
    }
}

TEST(so_it_is_among_subnormal_numbers_and_where_differences_overflow) {
    const scattered_data data = laid_out(DIAMOND_LATTICE, 36);
    assert_delaunay(shuffled_and_scaled(&data, -1074, NULL));
    assert_delaunay(shuffled_and_scaled(&data, -1024, NULL));
    for (chebport_int i = 0; i < data.n; i++)
        data.y[i] -= 5;
    assert_delaunay(shuffled_and_scaled(&data, 1021, NULL));
}

#ifdef __SSE2__
/* Calls e01eaf in the mode that linking with -ffast-math sets, where subnormal numbers are read and
 * written as 0. The triangles must be those that the usual mode gives once they are made 0. */
static void assert_flushing_changes_nothing_else(scattered_data data) {
    const unsigned usual = _mm_getcsr(), flushing = usual | 0x8040;
    const triangles_call c = call_on(data);
    chebport_int ifail = 1;
    _mm_setcsr(flushing);
    e01eaf_(&c.n, c.x, c.y, c.new_triang, &ifail);
    _mm_setcsr(usual);
    assert_int_equal(ifail, 0);
    for (chebport_int i = 0; i < data.n; i++)
        data.x[i] = fabs(data.x[i]) < DBL_MIN ? 0 : data.x[i];
    const triangles_call zeroed = call_on(data);
    assert_int_equal(run_e01eaf(&zeroed), 0);
    assert_memory_equal(c.triang, zeroed.triang, sizeof *c.triang * 7 * (size_t)c.n);
}
#endif

/* Half the x are subnormal, or differ by a subnormal number. The y are in units of every size. */
TEST(so_it_is_if_the_processor_flushes_subnormal_numbers) {
#ifdef __SSE2__
    for (int trial = 0; trial < 400; trial++) {
        const scattered_data data = laid_out(RANDOM_POINTS, 24);
        const int x_unit = (int)whole(-1020, -980), y_unit = trial % 2 ? 5 * trial - 1000 : -1021;
        for (chebport_int i = 0; i < data.n; i++) {
            data.x[i] = ldexp(uniform(0, 2), i % 2 ? -1022 : x_unit);
            data.y[i] = ldexp((double)i + uniform(1, 1.5), y_unit);
        }
        assert_flushing_changes_nothing_else(data);
        assert_true(release_arrays());
    }
#else
    skip();
#endif
}

/* Three corners of a diamond, and a fourth that is moved along the circle's tangent by the least
 * double. That puts it outside, by 2^-4000 of the radius, so it is not joined to its opposite. */
TEST(a_tie_is_broken_by_the_least_double_beside_the_largest) {
    for (int turn = 0; turn < 2; turn++) {
        const double a[] = {0x1p-1074, 0, DBL_MAX, -DBL_MAX}, b[] = {DBL_MAX, -DBL_MAX, 0, 0};
        const triangles_call c = prepare_triangles(4, turn ? a : b, turn ? b : a, a);
        assert_int_equal(run_e01eaf(&c), 0);
        assert_string_equal(flaw_in_lists(4, c.triang), "");
        assert_int_equal(ring_of(4, c.triang, 0).length, 3);
    }
}

/* The fourth point moves by a few units in the last place about the circle through the others, and
 * the third about the line through the first two. Rounded tests get many of these wrong. */
TEST(near_ties_are_decided_exactly) {
    for (int i = -4; i <= 4; i++) {
        for (int j = -4; j <= 4; j++) {
            double f[4] = {0};
            assert_delaunay((scattered_data){4, (double[]){23.1, 0.1, 23.1, 0.1 + i * 0x1p-56},
                                             (double[]){0.3, 17.3, 17.3, 0.3 + j * 0x1p-54}, f});
            assert_delaunay((scattered_data){4, (double[]){12, 24, 0.5 + 9 * i * UNIT, 30},
                                             (double[]){12, 24, 0.5 + 7 * j * UNIT, 1}, f});
        }
        assert_true(release_arrays());
    }
}

TEST(neither_order_nor_unit_changes_the_triangles_or_a_bit_of_the_slopes) {
    enum { N = 50 };
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const int exponent = layout % 2 ? 300 : -300;
        chebport_int from[N];
        const scattered_data data = laid_out(layout, N);
        const triangles_call a = call_on(data), b = call_on(data),
                             c = call_on(shuffled_and_scaled(&data, exponent, from));
        feclearexcept(FE_ALL_EXCEPT);
        assert_true(run_e01eaf(&a) == 0 && run_e01saf(&b) == 0 && run_e01saf(&c) == 0);
        assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        assert_memory_equal(a.triang, b.triang, sizeof *a.triang * 7 * N);
        for (chebport_int i = 0; i < N; i++) {
            const ring got = ring_of(N, c.triang, i), want = ring_of(N, b.triang, from[i]);
            assert_int_equal(got.length, want.length);
            for (chebport_int k = 0; k < got.length; k++)
                assert_int_equal(around(got, k) < 0 ? -1 : from[around(got, k)], around(want, k));
            for (int k = 0; k < 2; k++)
                assert_true(ldexp(c.grads[2 * i + k], exponent) == b.grads[2 * from[i] + k]);
        }
    }
}

TEST(bad_points_are_refused) {
    const double x[] = {0, 1, 2, 3, 1}, y[] = {1, 3, 5, 7, 0}, ones[] = {1, 1, 1, 1, 1};
    const triangles_call ok = prepare_triangles(5, x, y, ones);
    assert_refused(run_e01saf, ok, 1, "m = 2; it must be at least 3", c.n = 2);
    assert_code(NE_INT, "m = 2");
    assert_refused(run_e01eaf, ok, 1, "n = -1", c.n = -1);
    assert_refused(run_e01saf, ok, 2, "all 4 points lie on one line", c.n = 4);
    assert_code(NE_ALL_DATA_COLLINEAR, "one line");
    assert_refused(run_e01eaf, ok, 2, "one line", c.y = input_with(y, 5, 4, 3));
    assert_refused(run_e01eaf, ok, 2, "one line", c.x = c.y = ones);
    assert_refused(run_e01saf, ok, 2, "x(5) = inf", c.x = input_with(x, 5, 4, INFINITY));
    assert_refused(run_e01eaf, ok, 2, "y(1) = nan", c.y = input_with(y, 5, 0, NAN));
    assert_refused(run_e01saf, ok, 3, "(x(1), y(1)) and (x(2), y(2)) are both (0, 1)",
                   c.x = input_with(x, 5, 1, -0.0), c.y = input_with(y, 5, 1, 1));
    assert_code(NE_DATA_NOT_UNIQUE, "(x[0], y[0]) and (x[1], y[1])");
}

TEST(a_repeat_is_found_and_named_wherever_it_lies) {
    for (chebport_int n = 5; n < 60; n += 9) {
        const triangles_call ok = call_on(laid_out(n % 2 ? DECIMAL_LATTICE : RANDOM_POINTS, n));
        for (chebport_int i = 0; i < n - 1; i++) {
            char text[80];
            (void)snprintf(text, sizeof text, "y(%d)) and (x(%d),", (int)i + 1, (int)n);
            assert_refused(run_e01eaf, ok, 3, text, c.x = input_with(ok.x, n, n - 1, ok.x[i]),
                           c.y = input_with(ok.y, n, n - 1, ok.y[i]));
        }
        assert_true(release_arrays());
    }
}

TEST(a_lack_of_memory_is_reported_and_leaks_nothing) {
    const triangles_call c = call_on(laid_out(RANDOM_POINTS, 100));
    chebport_int ifail = -1;
    allocations = (allocation_record){.failing_call = 1};
    e01saf_(&c.n, c.x, c.y, c.f, c.new_triang, c.new_grads, &ifail);
    assert_failure(ifail, -999, "no memory");
    assert_true(allocations.unfreed == 0 && allocations.last_malloc <= 17600);
    allocations = (allocation_record){.failing_call = 1};
    e01eaf_(&c.n, c.x, c.y, c.new_triang, &ifail);
    assert_failure(ifail, -999, "no memory");
    assert_true(allocations.last_malloc <= 10400 && outputs_are_untouched());

    allocations = (allocation_record){0};
    triangles_call huge = c;
    huge.n = LARGEST_INT;
    assert_failure(run_e01saf(&huge), -999, "too large");
    assert_code(NE_ALLOC_FAIL, "too large");
    assert_int_equal(allocations.calls, 0);
}

RUN_CASES(CASE(the_lists_are_laid_out_as_documented), CASE(every_layout_is_exactly_delaunay),
          CASE(so_it_is_in_any_unit_and_rounding_mode),
          CASE(so_it_is_among_subnormal_numbers_and_where_differences_overflow),
          CASE(so_it_is_if_the_processor_flushes_subnormal_numbers),
          CASE(a_tie_is_broken_by_the_least_double_beside_the_largest),
          CASE(near_ties_are_decided_exactly),
          CASE(neither_order_nor_unit_changes_the_triangles_or_a_bit_of_the_slopes),
          CASE(bad_points_are_refused), CASE(a_repeat_is_found_and_named_wherever_it_lies),
          CASE(a_lack_of_memory_is_reported_and_leaks_nothing))
