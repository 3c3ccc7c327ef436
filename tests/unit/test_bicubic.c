/* Bicubic splines through a grid, and their values and derivatives. */
#include "check.h"

static bicubic_spline interpolated(const grid_samples *g) {
    const e01daf_call c = prepare_e01daf(g);
    assert_true(run_e01daf(&c) == 0 && c.counts[0] == g->mx + 4 && c.counts[1] == g->my + 4);
    return (bicubic_spline){g->mx + 4, g->my + 4, c.lamda, c.mu, c.c};
}

/* Plain, scaled, with a nearly repeated line, or with steps over six decades. */
static const double *awkward_axis(chebport_int m, int trial) {
    double *const x = scaled_samples(m, trial).x;
    if (trial / SCALES % 3 == 1)
        x[m / 2] = nextafter(x[m / 2 - 1], INFINITY);
    for (chebport_int i = 1; i < m && trial / SCALES % 3 == 2; i++)
        x[i] = x[i - 1] + fmax(fabs(x[0]), 1e-200) * pow(10, uniform(-6, 0));
    return x;
}

TEST(interpolant_matches_the_oracle) {
    double worst = 0;
    for (int trial = 0; trial < 3 * SCALES; trial++) {
        const chebport_int mx = whole(4, 6), my = whole(4, 7);
        const double *const x = awkward_axis(mx, trial), *const y = awkward_axis(my, trial + 7);
        const grid_samples g = {mx, my, x, y, scaled_samples(mx * my, trial).y};
        const bicubic_spline s = interpolated(&g);
        const scattered_samples points = points_of_grid(&g);
        worst = fmax(worst, error_units(s.c, 1, exact_bicubic_fit(&s, &points, 0).a, mx * my));
        assert_true(release_arrays());
    }
    print_message("figure: e01daf, worst %.2g units\n", worst);
    assert_at_most(worst, 64);
}

/* x^3 y^2 - x y^3 at whole numbers, in every shape of workspace, and in place. */
TEST(a_bicubic_polynomial_and_its_derivatives_are_reproduced) {
    for (int trial = 0; trial < 40; trial++) {
        const chebport_int mx = whole(4, 20), my = whole(4, 20);
        double x[20], at[2][3];
        double *const f = output(mx * my);
        for (int i = 0; i < 20; i++)
            x[i] = i + floor(i / 3.0);
        for (chebport_int i = 0; i < mx * my; i++)
            f[i] = pow(x[i / my], 3) * pow(x[i % my], 2) - x[i / my] * pow(x[i % my], 3);
        e01daf_call build = prepare_e01daf(&(grid_samples){mx, my, x, x, f});
        build.g.f = build.c = f;
        assert_int_equal(run_e01daf(&build), 0);
        for (int k = 0; k < 3; k++) {
            at[0][k] = x[mx - 1] * k / 2;
            at[1][k] = x[my - 1] * k * k / 4;
        }
        bicubic_call c = prepare_mesh(&(bicubic_spline){mx + 4, my + 4, build.lamda, build.mu, f},
                                      at[0], 3, at[1], 3);
        c.nux = trial % 3;
        c.nuy = trial / 3 % 3;
        assert_int_equal(run_e02dhf(&c), 0);
        for (int k = 0; k < 9; k++) {
            const double a = at[0][k / 3], b = at[1][k % 3];
            const double of_a[2][3] = {{a * a * a, 3 * a * a, 6 * a}, {a, 1, 0}},
                         of_b[2][3] = {{b * b, 2 * b, 2}, {b * b * b, 3 * b * b, 6 * b}};
            assert_near(c.ff[k], of_a[0][c.nux] * of_b[0][c.nuy] - of_a[1][c.nux] * of_b[1][c.nuy],
                        1e-13 * pow(x[mx - 1] * x[my - 1], 2.5));
        }
    }
}

TEST(a_constant_is_kept_and_has_no_slope) {
    const grid_samples g = {7, 14, awkward_axis(7, 6), awkward_axis(14, 12),
                            uniform_array(98, 293.15, 293.15)};
    const bicubic_spline s = interpolated(&g);
    assert_at_most(largest_difference(s.c, 1, g.f, 98), 0);
    bicubic_call c = prepare_mesh(&s, g.x, 7, g.y, 14);
    for (c.nux = 0; c.nux < 2; c.nux++) {
        c.nuy = 1 - c.nux;
        assert_int_equal(run_e02dhf(&c), 0);
        assert_all_near(c.ff, 1, (double[98]){0}, 0);
    }
}

/* Up to fourfold, and with ends that are not all equal. */
static const double *knots_for(chebport_int count, int trial) {
    double *const t = scaled_samples(count, trial).x;
    for (chebport_int i = 5; i < count - 4; i++)
        t[i] = whole(0, 2) == 0 && t[i - 1] != t[i - 4] ? t[i - 1] : t[i];
    return t;
}

/* Increasing, from end to end of the range, and on some knots. */
static double *places_in(const double *t, chebport_int knots, chebport_int count) {
    double *const x = noisy_samples(count, t[3], t[knots - 4]).x;
    for (chebport_int i = 1, j = 4; i + 1 < count; i++) {
        while (t[j] <= x[i - 1])
            j++;
        x[i] = t[j] < x[i] ? t[j] : x[i];
    }
    x[0] = t[3];
    x[count - 1] = t[knots - 4];
    return x;
}

static double error_of(double got, const bicubic_spline *s, double x, double y, int nux, int nuy) {
    big size;
    const big want = exact_bicubic(s, x, y, nux, nuy, &size);
    assert_true(isfinite(got));
    return fabs(big_ratio(big_sub(big_of(got), want), size)) / UNIT;
}

/* In units of the sum of the moduli of the terms, which is at most the largest coefficient in use.
 */
TEST(values_match_the_oracle_and_each_other) {
    double worst = 0;
    for (int trial = 0; trial < 4 * SCALES; trial++) {
        const chebport_int px = whole(8, 16), py = whole(8, 16);
        const chebport_int mx = trial % 4 ? whole(2, 9) : 37,
                           my = trial % 4 == 1 ? 140 : whole(2, 9);
        const double *const lamda = knots_for(px, trial), *const mu = knots_for(py, trial / 4);
        const bicubic_spline s = {px, py, lamda, mu, uniform_array((px - 4) * (py - 4), -1, 1)};
        const double *const x = places_in(lamda, px, mx);
        bicubic_call mesh = prepare_mesh(&s, x, mx, places_in(mu, py, my), my);
        const scattered_samples all = points_of_grid(&(grid_samples){mx, my, x, mesh.y, NULL});
        bicubic_call points = prepare_e02def(&s, all.x, all.y, all.m);
        assert_true(run_e02dff(&mesh) == 0 && run_e02def(&points) == 0);
        assert_memory_equal(mesh.ff, points.ff, (size_t)all.m * sizeof(double));
        points.mx = 1;
        for (chebport_int k = 0; k < all.m; k++, points.x++, points.y++) {
            const double before = *points.ff;
            assert_true(run_e02def(&points) == 0 && *points.ff++ == before);
        }
        for (int order = 0; order < (trial % SCALES < 4 && trial / 4 < 4 ? 9 : 1); order++) {
            mesh.nux = order / 3;
            mesh.nuy = order % 3;
            assert_int_equal(run_e02dhf(&mesh), 0);
            for (chebport_int k = order; k < all.m; k += 1 + all.m / 7) {
                const double error =
                    error_of(mesh.ff[k], &s, all.x[k], all.y[k], order / 3, order % 3);
                worst = order == 0 ? fmax(worst, error) : worst;
                assert_at_most(error, order == 0 ? 36 : 128);
            }
        }
        assert_true(release_arrays());
    }
    print_message("figure: e02def, worst %.2g units\n", worst);
}

/* The spline is the product of two lines from 0 to 3. */
TEST(ranges_whose_widths_overflow) {
    const double e = 0x1.8p1023, t[] = {-e, -e, -e, -e, e, e, e, e}, x[] = {-e, -e / 3, e / 3, e};
    double f[16];
    for (int i = 0; i < 16; i++)
        f[i] = (i >> 2) * (i & 3);
    const bicubic_spline s = interpolated(&(grid_samples){4, 4, x, x, f});
    assert_all_near(s.c, 1, f, 1e-14);
    assert_all_near(s.lamda, 1, t, 0);
    const bicubic_call point = prepare_e02def(&s, x + 1, x + 2, 1),
                       mesh = prepare_mesh(&s, x, 4, x, 4);
    assert_true(run_e02def(&point) == 0 && run_e02dff(&mesh) == 0);
    assert_near(*point.ff, 2, 1e-14);
    assert_all_near(mesh.ff, 1, f, 1e-14);
}

TEST(an_ordinate_that_is_not_finite_leaves_the_far_edges) {
    grid_samples g = noisy_grid(5, 13);
    const bicubic_spline sound = interpolated(&g);
    g.f = input_with(g.f, 65, 30, INFINITY);
    const bicubic_spline s = interpolated(&g);
    assert_true(all_nan(s.c + 14, 1, 11) && all_nan(s.c + 40, 1, 11));
    assert_memory_equal(s.c, sound.c, 13 * sizeof *s.c);
}

static const double four[] = {0, 1, 2, 3}, unit_knots[] = {0, 0, 0, 0, 0.5, 1, 1, 1, 1},
                    ones[25] = {1};

TEST(e01daf_refusals) {
    const e01daf_call ok = prepare_e01daf(&(grid_samples){4, 4, four, four, ones});
    assert_refused(run_e01daf, ok, 1, "mx = 3", c.g.mx = c.g.my = 3);
    assert_refused(run_e01daf, ok, 1, "my = 3", c.g.my = 3, c.g.x = ones);
    assert_code(NE_INT_ARG_LT, "my = 3");
    assert_refused(run_e01daf, ok, 2, "x(2) = 1 and x(3) = 1", c.g.x = input_with(four, 4, 2, 1));
    assert_refused(run_e01daf, ok, 2, "y(4) = inf", c.g.y = input_with(four, 4, 3, INFINITY));
    assert_code(NE_NOT_STRICTLY_INCREASING, "y[3] = inf");
    assert_refused(run_e01daf, ok, 3, "x(1) = 0 and x(2) = 1e-305",
                   c.g.x = input_with(four, 4, 1, 1e-305));
    assert_refused(run_e01daf, ok, 3, "y(3) = -1e-305 and y(4) = 0",
                   c.g.y = (const double[]){-2, -1, -1e-305, 0});
    assert_code(NE_DATA_ILL_CONDITIONED, "singular");
}

TEST(e02def_refusals) {
    for (chebport_int m = 1; m <= 2; m++) {
        const bicubic_call ok = prepare_e02def(
            &(bicubic_spline){9, 9, unit_knots, unit_knots, ones}, unit_knots, unit_knots, m);
        assert_refused(run_e02def, ok, 1, "m = 0", c.mx = 0);
        assert_refused(run_e02def, ok, 1, "px = 7", c.s.px = 7);
        assert_refused(run_e02def, ok, 1, "py = 7", c.s.py = 7);
        assert_code(NE_INT_ARG_LT, "spline->ny = 7");
        assert_refused(run_e02def, ok, 2, "lamda(8) = 1 and lamda(9) = 0.9",
                       c.s.lamda = input_with(unit_knots, 9, 8, 0.9));
        assert_refused(run_e02def, ok, 2, "mu(1) = -inf",
                       c.s.mu = input_with(unit_knots, 9, 0, -INFINITY));
        assert_code(NE_NOT_INCREASING, "spline->mu[0]");
        assert_refused(run_e02def, ok, 2, "mu(4) = 0 and mu(6) = 0", c.s.mu = ones + 1);
        assert_code(NE_END_KNOTS_CONS, "not empty");
        assert_refused(run_e02def, ok, 3, "x(1) = nan", c.x = input_with(four, m, 0, NAN));
        assert_refused(run_e02def, ok, 3, "= -1e-300; it must lie in [0, 1]",
                       c.y = input_with(four, m, m - 1, -1e-300));
        assert_code(NE_POINT_OUTSIDE_RECT, "y[");
    }
}

TEST(e02dff_refusals) {
    const bicubic_spline s = {9, 9, unit_knots, unit_knots, ones};
    const bicubic_call ok = prepare_mesh(&s, four, 2, four, 1);
    assert_refused(run_e02dff, ok, 1, "mx = 0", c.mx = 0);
    assert_refused(run_e02dff, ok, 1, "my = 0", c.my = 0);
    assert_refused(run_e02dff, ok, 1, "py = 7", c.s.py = 7, c.lwrk = 0);
    assert_refused(run_e02dff, ok, 2,
                   "lwrk = 12; it must be at least min(4 mx + px, 4 my + py) = 13", c.lwrk--);
    assert_refused(run_e02dff, ok, 2, "my + py - 4 = 6", c.liwrk--);
    assert_refused(run_e02dff, ok, 2, "mx + px - 4 = 6", c.mx = 1, c.my = 2, c.liwrk--);
    assert_refused(run_e02dff, ok, 2, "py) = 13", c.mx = 1, c.my = 2, c.lwrk--);
    assert_refused(run_e02dff, ok, 2, "mx + px - 4 = 7", c.s.py = 13, c.lwrk = 17); /* a tie */
    assert_refused(run_e02dff, ok, 2, "my + py - 4 = 7", c.mx = 1, c.my = 2, c.s.px = 13,
                   c.lwrk = 17);
    assert_refused(run_e02dff, ok, 3, "mu(5) = 2 and mu(6) = 1",
                   c.s.mu = input_with(unit_knots, 9, 4, 2));
    assert_refused(run_e02dff, ok, 4, "x(1) = 0 and x(2) = 0", c.x = unit_knots);
    assert_code(NE_NOT_STRICTLY_INCREASING, "x must increase");
    assert_refused(run_e02dff, ok, 4, "y(1) = 2", c.y = four + 2);
    assert_code(NE_KNOTS_COORD_CONS, "y[0] = 2");
}

TEST(e02dhf_refusals) {
    const bicubic_call ok =
        prepare_mesh(&(bicubic_spline){9, 9, unit_knots, unit_knots, ones}, unit_knots, 2, four, 2);
    assert_refused(run_e02dhf, ok, 1, "nux = 3", c.nux = c.nuy = 3);
    assert_refused(run_e02dhf, ok, 2, "nuy = -1", c.nuy = -1);
    assert_code(NE_INT, "0, 1 or 2");
    assert_refused(run_e02dhf, ok, 3, "mx = 0", c.mx = 0);
    assert_refused(run_e02dhf, ok, 4, "my = 0", c.my = 0);
    assert_refused(run_e02dhf, ok, 5, "x(1) = 1 and x(2) = 0", c.x = ones);
    assert_code(NE_NOT_STRICTLY_INCREASING, "not decrease");
    assert_refused(run_e02dhf, ok, 5, "px = 7", c.s.px = 7);
    assert_refused(run_e02dhf, ok, 6, "y(2) = 2", c.y = four + 1);
    assert_refused(run_e02dhf, ok, 6, "mu(1) = 1", c.s.mu = ones);
    assert_int_equal(run_e02dhf(&ok), 0); /* x may repeat */
}

RUN_CASES(CASE(interpolant_matches_the_oracle),
          CASE(a_bicubic_polynomial_and_its_derivatives_are_reproduced),
          CASE(a_constant_is_kept_and_has_no_slope), CASE(values_match_the_oracle_and_each_other),
          CASE(ranges_whose_widths_overflow),
          CASE(an_ordinate_that_is_not_finite_leaves_the_far_edges), CASE(e01daf_refusals),
          CASE(e02def_refusals), CASE(e02dff_refusals), CASE(e02dhf_refusals))
