/* The scratch that each method asks for fits in the workspace that the manual gives it. */
#include "check.h"

#include "api/rules/panels.h"
#include "api/rules/smoothing.h"
#include "fit/curve.h"
#include "fit/surface.h"
#include "interp/scratch.h"
#include "spline/fit.h"

static size_t next_size(size_t size) { return size + 1 + size / 4; }

static size_t most(size_t a, size_t b) { return a > b ? a : b; }

TEST(interpolation_with_and_without_a_fit) {
    for (size_t m = 1; m < 5000; m = next_size(m)) {
        for (size_t top = 0; top < 3000; top = next_size(top)) {
            for (size_t n = m + top; n <= m * (top + 1); n = next_size(2 * n)) {
                const hermite_problem p = {.points = m, .conditions = n, .top_order = top};
                const extent scratch = interpolation_scratch(&p);
                assert_true(top + 1 + n + scratch <= 7 * n + 5 * top + m + 7);
                for (size_t lanes = 1; lanes <= MAX_LANES; lanes *= 2)
                    assert_true(layout_for(&p, lanes, true).size <= STACK_DOUBLES ||
                                layout_for(&p, lanes, false).size <= scratch);
                for (size_t count = 1; count < 300; count = next_size(3 * count))
                    for (size_t terms = n + 1; terms <= n + count; terms += 1 + count / 3)
                        assert_true(chebport_constrained_scratch(count, terms, &p) <=
                                    most(4 * count + 3 * terms, 8 * n + 5 * top + m + 10) + 2 * n +
                                        2);
            }
        }
    }
}

TEST(surfaces) {
    for (int trial = 0; trial < 2000; trial++) {
        const size_t k = (size_t)whole(0, 30), l = (size_t)whole(0, 30);
        chebport_int m[60];
        surface_data data = {.points = m,
                             .in_x = {k + 1, (size_t)whole(1, (chebport_int)k + 1), NULL},
                             .in_y = {l + 1, (size_t)whole(1, (chebport_int)l + 1), NULL}};
        const size_t n = data.lines = l + 2 - data.in_y.factor_terms + (size_t)whole(0, 2);
        size_t total = 0, longest = n;
        for (size_t s = 0; s < n; s++) {
            m[s] =
                (chebport_int)(k + 2 - data.in_x.factor_terms) + (whole(0, 9) ? 0 : whole(0, 99));
            total += (size_t)m[s];
            longest = most(longest, (size_t)m[s]);
        }
        assert_true(chebport_surface_scratch(&data) <=
                    total + 2 * longest + 2 * n * (k + 2) + 5 * (1 + most(k, l)));
    }
}

TEST(splines) {
    for (size_t m = 4; m < 100000; m = next_size(m))
        assert_true(spline_interpolation_scratch(m, 1) <= 6 * m + 16);
}

TEST(bicubics) {
    for (size_t a = 4; a < 3000; a = next_size(a)) {
        for (size_t b = 4; b < 3000; b = next_size(b)) {
            const size_t terms = a * b, width = band_width(b, false);
            assert_true(least_grid_scratch(&(grid){{a, NULL}, {b, NULL}}) <= (a + 6) * (b + 6));
            assert_true(chebport_panel_fit_workspace(a + 4, b + 4) <=
                        (2 * terms + 1) * (3 * (b + 4) - 6) - 2);
            assert_true(2 * row_length(width, 1) <= least_norm_scratch(terms, width));
        }
    }
}

TEST(smoothing_splines) {
    for (size_t m = 4; m < 3000; m = next_size(2 * m)) {
        for (size_t a = 8; a < 3000; a = next_size(a)) {
            smoothing_arguments given = {.directions = 1, .in = {{.limit = (chebport_int)a}}};
            const extent curve = chebport_curve_workspace(&given, (chebport_int)m);
            assert_true(STATE_REALS + curve <= 4 * m + 16 * a + 41);
            assert_true(a < m + 4 || spline_interpolation_scratch(m, 1) <= curve);
            for (size_t b = 8; b < 3000; b = next_size(2 * b)) {
                given.directions = 2;
                given.in[1].limit = (chebport_int)b;
                for (size_t my = 4; my < 3000; my *= 3)
                    assert_true(STATE_REALS + chebport_smooth_grid_workspace(
                                                  &given, &(grid){{m, NULL}, {my, NULL}}) <=
                                4 * (m + my) + 11 * (a + b) + a * my + most(my, a) + 54);
                /* The squares, the coefficients, a triangle with jumps, and two rows. */
                const size_t terms = min_size(min_size(a - 4, m + 12) * min_size(b - 4, m + 12),
                                              2 * (m + 12)),
                             side = min_size(min_size(a, b) - 4, (size_t)sqrt((double)terms));
                assert_true(m + 12 + terms * (4 * side + 2) + 2 * row_length(4 * side + 1, 1) <=
                            chebport_scattered_workspace(&given, m + 12));
            }
        }
    }
}

RUN_CASES(CASE(interpolation_with_and_without_a_fit), CASE(surfaces), CASE(splines), CASE(bicubics),
          CASE(smoothing_splines))
