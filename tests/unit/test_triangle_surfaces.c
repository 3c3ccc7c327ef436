/* The slopes of e01saf, and the surfaces of e01sbf and e01ebf. */
#include "check.h"
#include "routines/triangles.h"
#include "triangle_oracle.h"
#include "triangle_problems.h"

static triangles_call surface_on(scattered_data data) {
    return triangulated(data.n, data.x, data.y, data.f);
}

typedef struct {
    chebport_int ifail;
    double value;
} outcome;

static outcome cubic_at(const triangles_call *c, double px, double py) {
    outcome got = {1, 0};
    e01sbf_(&c->n, c->x, c->y, c->f, c->triang, c->grads, &px, &py, &got.value, &got.ifail);
    return got;
}

static outcome linear_at(const triangles_call *c, double px, double py) {
    const chebport_int one = 1;
    outcome got = {1, 0};
    e01ebf_(&one, &c->n, c->x, c->y, c->f, c->triang, &px, &py, &got.value, &got.ifail);
    return got;
}

/* The next hull point anticlockwise from point i, or -1 if it is not on the hull. */
static chebport_int next_on_hull(const triangles_call *c, chebport_int i) {
    const ring r = ring_of(c->n, c->triang, i);
    return around(r, r.length - 1) < 0 ? around(r, 0) : -1;
}

static bool is_outside(const triangles_call *c, double px, double py) {
    for (chebport_int i = 0; i < c->n; i++)
        if (next_on_hull(c, i) >= 0 &&
            oracle_area(c->x, c->y, i, next_on_hull(c, i), px, py).sign < 0)
            return true;
    return false;
}

/* For each point, a place in its first triangle, and one on its first edge as nearly as rounding
 * allows. On the hull those fall in slivers, on it and just outside. */
static triangles_call with_hard_places(triangles_call c) {
    double *const px = uniform_array(2 * c.n, 0, 0), *const py = uniform_array(2 * c.n, 0, 0);
    for (chebport_int k = 0; k < 2 * c.n; k++) {
        const ring r = ring_of(c.n, c.triang, k / 2);
        const chebport_int i = k / 2, a = around(r, 0), b = around(r, 1);
        const double s = k % 4 == 0 ? 0.5 : uniform(0, 0.5), t = k % 2 ? uniform(0, 0.5) : 0;
        px[k] = c.x[i] + (s * (c.x[a] - c.x[i]) + t * (c.x[b] - c.x[i]));
        py[k] = c.y[i] + (s * (c.y[a] - c.y[i]) + t * (c.y[b] - c.y[i]));
    }
    return at_places(c, 2 * c.n, px, py);
}

TEST(both_surfaces_pass_exactly_through_the_data) {
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const triangles_call c = surface_on(laid_out(layout, 70));
        assert_int_equal(run_e01ebf(&c), 0);
        assert_memory_equal(c.pf, c.f, 70 * sizeof *c.f);
        for (chebport_int i = 0; i < c.n; i++) {
            const outcome got = cubic_at(&c, c.x[i], c.y[i]);
            assert_true(got.ifail == 0 && got.value == c.f[i]);
        }
    }
}

/* The plane is x or y itself, so that its data are exact. */
static void assert_plane_is_kept(scattered_data data, bool of_y) {
    data.f = of_y ? data.y : data.x;
    const triangles_call c = with_hard_places(surface_on(data));
    double size = 0;
    for (chebport_int i = 0; i < c.n; i++) {
        assert_near(c.grads[2 * i], !of_y, 1e-10);
        assert_near(c.grads[2 * i + 1], of_y, 1e-10);
        size = fmax(size, hypot(c.x[i] - c.x[0], c.y[i] - c.y[0]));
    }
    for (chebport_int k = 0; k < c.m; k++) {
        const bool outside = is_outside(&c, c.px[k], c.py[k]);
        const double want = of_y ? c.py[k] : c.px[k], bound = 1e-13 * size + 4 * UNIT * fabs(want);
        const outcome cubic = cubic_at(&c, c.px[k], c.py[k]),
                      linear = linear_at(&c, c.px[k], c.py[k]);
        assert_true(cubic.ifail == (outside ? 3 : 0) && linear.ifail == (outside ? 4 : 0));
        assert_near(cubic.value, want, bound);
        assert_near(outside ? want : linear.value, want, bound);
    }
}

TEST(planes_are_kept_even_in_slivers_and_the_hull_is_exact) {
    const int exponents[] = {0, -300, 300, -700};
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const scattered_data data = laid_out(layout, 30);
        for (int i = 0; i < COUNT(exponents); i++)
            assert_plane_is_kept(shuffled_and_scaled(&data, exponents[i], NULL), i % 2);
        assert_true(release_arrays());
    }
}

TEST(nor_do_points_that_are_barely_distinct_or_barely_off_a_line_spoil_a_plane) {
    double x[] = {0, 0x1p-1074, 1, -1, 0.25, 1e-200}, y[] = {0, 0, 1, 0.5, -1, -1e-200};
    assert_plane_is_kept((scattered_data){6, x, y, NULL}, false);

    /* No slope across these points can be known, but the values along them can. */
    const scattered_data data = laid_out(ROUNDED_LINE_AND_POINT, 30);
    const triangles_call c = with_hard_places(triangulated(28, data.x + 2, data.y + 2, data.x + 2));
    for (chebport_int k = 0; k < c.m; k++)
        assert_near(cubic_at(&c, c.px[k], c.py[k]).value, c.px[k], 1e-14);
}

TEST(the_slopes_make_the_bending_stationary) {
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const triangles_call c = surface_on(laid_out(layout, layout == CLOSE_PAIRS ? 3000 : 100));
        for (chebport_int i = 0; i < c.n; i++) {
            const ring r = ring_of(c.n, c.triang, i);
            double sum_x = 0, sum_y = 0, size = 0;
            for (chebport_int k = 0; k < r.length && around(r, k) >= 0; k++) {
                const chebport_int j = around(r, k);
                const double *const g = c.grads + 2 * i, *const h = c.grads + 2 * j;
                const double ex = c.x[j] - c.x[i], ey = c.y[j] - c.y[i], d = c.f[j] - c.f[i];
                const double length = hypot(ex, ey), cube = length * length * length;
                const double term = (2 * g[0] + h[0]) * ex + (2 * g[1] + h[1]) * ey - 3 * d;
                sum_x += ex * term / cube;
                sum_y += ey * term / cube;
                size += (hypot(g[0], g[1]) + hypot(h[0], h[1]) + fabs(d) / length) / length;
            }
            assert_at_most(hypot(sum_x, sum_y), 1e-13 * size);
        }
    }
}

static double quadratic(double x, double y) { return 1 + x * (2 - 3 * x + 5 * y) + y * (y - 4); }

/* Clough and Tocher's element is exact for a quadratic, given its true slopes. */
TEST(with_true_slopes_the_element_is_exact_for_a_quadratic) {
    const scattered_data data = laid_out(RANDOM_POINTS, 60);
    double grads[120];
    for (chebport_int i = 0; i < data.n; i++) {
        data.f[i] = quadratic(data.x[i], data.y[i]);
        grads[2 * i] = 2 - 6 * data.x[i] + 5 * data.y[i];
        grads[2 * i + 1] = 5 * data.x[i] + 2 * data.y[i] - 4;
    }
    triangles_call c = with_hard_places(surface_on(data));
    c.grads = grads;
    for (chebport_int k = 0; k < c.m; k++)
        assert_near(cubic_at(&c, c.px[k], c.py[k]).value, quadratic(c.px[k], c.py[k]), 1e-13);
}

static double wave(double x, double y) { return sin(5 * x) * cos(4 * y); }

/* The root mean square error between the points of a jittered lattice on the unit square. */
static double error_on_wave(chebport_int cells,
                            outcome (*at)(const triangles_call *, double, double)) {
    const scattered_data data = laid_out(RANDOM_POINTS, (cells + 1) * (cells + 1));
    for (chebport_int k = 0; k < data.n; k++) {
        const chebport_int i = k / (cells + 1), j = k % (cells + 1);
        data.x[k] = ((double)i + (i % cells ? 0.4 * data.x[k] : 0)) / (double)cells;
        data.y[k] = ((double)j + (j % cells ? 0.4 * data.y[k] : 0)) / (double)cells;
        data.f[k] = wave(data.x[k], data.y[k]);
    }
    const triangles_call c = surface_on(data);
    double squares = 0;
    for (int k = 0; k < 2000; k++) {
        const double x = uniform(0, 1), y = uniform(0, 1), error = at(&c, x, y).value - wave(x, y);
        squares += error * error;
    }
    return sqrt(squares / 2000);
}

/* Both surfaces keep planes, so halving the spacing should cut the error at least about fourfold.
 */
TEST(between_the_points_the_error_falls_with_the_square_of_the_spacing) {
    const double cubic = error_on_wave(40, cubic_at), linear = error_on_wave(40, linear_at);
    assert_at_most(3.5 * cubic, error_on_wave(20, cubic_at));
    assert_at_most(3.5 * linear, error_on_wave(20, linear_at));
    assert_at_most(4 * cubic, linear);
}

/* The slope at (x, y) of the cubic that lies in the direction of the unit vector (u, v). */
static double slope_from_one_side(const triangles_call *c, double x, double y, double u, double v) {
    const double weights[] = {-26, 57, -42, 11}, step = 1e-4;
    double sum = 0;
    for (int k = 1; k <= 4; k++)
        sum += weights[k - 1] * cubic_at(c, x + k * step * u, y + k * step * v).value;
    return sum / (6 * step);
}

TEST(slopes_are_continuous_across_edges_and_inner_seams) {
    const scattered_data data = laid_out(DIAMOND_LATTICE, 25);
    for (chebport_int i = 0; i < data.n; i++)
        data.x[i] += uniform(-0.2, 0.2);
    const triangles_call c = surface_on(data);
    int tried = 0;
    for (chebport_int i = 0; i < c.n; i++) {
        const ring r = ring_of(c.n, c.triang, i);
        for (chebport_int k = 0; k < r.length && next_on_hull(&c, i) < 0; k++, tried++) {
            const chebport_int j = around(r, k), l = around(r, k + 1);
            for (int seam = 0; seam < 2; seam++) {
                const double ex = (seam ? (c.x[i] + c.x[j] + c.x[l]) / 3 : c.x[j]) - c.x[i];
                const double ey = (seam ? (c.y[i] + c.y[j] + c.y[l]) / 3 : c.y[j]) - c.y[i];
                const double t = uniform(0.2, 0.8), x = c.x[i] + t * ex, y = c.y[i] + t * ey;
                const double u = -ey / hypot(ex, ey), v = ex / hypot(ex, ey);
                const double slope = slope_from_one_side(&c, x, y, u, v);
                const double blend = (1 - t) * (c.grads[2 * i] * u + c.grads[2 * i + 1] * v) +
                                     t * (c.grads[2 * j] * u + c.grads[2 * j + 1] * v);
                assert_near(slope, -slope_from_one_side(&c, x, y, -u, -v), 1e-7);
                assert_near(slope, seam ? slope : blend, 1e-7);
            }
        }
    }
    assert_true(tried > 40);
}

/* Tries every edge of the hull, with the cubic in Hermite's form. */
static double tangent_plane_at_nearest(const triangles_call *c, double px, double py) {
    double least = HUGE_VAL, value = NAN;
    for (chebport_int i = 0; i < c->n; i++) {
        const chebport_int j = next_on_hull(c, i);
        if (j < 0)
            continue;
        const double *const g = c->grads + 2 * i, *const h = c->grads + 2 * j;
        const double ex = c->x[j] - c->x[i], ey = c->y[j] - c->y[i];
        const double reach = ((px - c->x[i]) * ex + (py - c->y[i]) * ey) / (ex * ex + ey * ey);
        const double t = fmin(1, fmax(0, reach)), s = 1 - t;
        const double u = px - c->x[i] - t * ex, v = py - c->y[i] - t * ey;
        if (hypot(u, v) < least) {
            least = hypot(u, v);
            value = s * s * ((1 + 2 * t) * c->f[i] + t * (g[0] * ex + g[1] * ey)) +
                    t * t * ((1 + 2 * s) * c->f[j] - s * (h[0] * ex + h[1] * ey)) +
                    (s * g[0] + t * h[0]) * u + (s * g[1] + t * h[1]) * v;
        }
    }
    return value;
}

/* Of points that tie, the one with the least x and then the least y. */
static double value_of_nearest(const triangles_call *c, double px, double py) {
    chebport_int best = 0;
    big least = oracle_square(c->x[0], c->y[0], px, py);
    for (chebport_int i = 1; i < c->n; i++) {
        const big square = oracle_square(c->x[i], c->y[i], px, py);
        const int order = big_sub(square, least).sign;
        const bool first = c->x[i] != c->x[best] ? c->x[i] < c->x[best] : c->y[i] < c->y[best];
        if (order < 0 || (order == 0 && first)) {
            least = square;
            best = i;
        }
    }
    return c->f[best];
}

TEST(outside_come_the_tangent_plane_and_the_nearest_value) {
    const point_layout layouts[] = {RANDOM_POINTS, DIAMOND_LATTICE, CIRCLE_AND_CENTRE, TWO_LINES};
    for (int i = 0; i < COUNT(layouts); i++) {
        double px[100], py[100];
        for (int k = 0; k < 100; k++) { /* whole numbers, so that the lattice has ties */
            px[k] = round((k % 2 ? 50 : 300) * cos(k));
            py[k] = round((k % 2 ? 50 : 300) * sin(k));
        }
        const triangles_call c = at_places(surface_on(laid_out(layouts[i], 400)), 100, px, py);
        assert_failure(run_e01ebf(&c), 4, "(px(1), py(1)) = (300, 0) lies outside");
        assert_code(NW_VALUE_EXTRAPOLATED, "(px[0], py[0])");
        for (int k = 0; k < 100; k++) {
            const double want = tangent_plane_at_nearest(&c, px[k], py[k]);
            assert_near(cubic_at(&c, px[k], py[k]).value, want, 1e-9 * (1 + fabs(want)));
            assert_true(c.pf[k] == value_of_nearest(&c, px[k], py[k]));
        }
        assert_failure(run_e01sbf(&c), 3, "(px, py) = (300, 0) lies outside");
        assert_code(NW_VALUE_EXTRAPOLATED, "extrapolated");
    }
}

/* The plane is x, and the places lie beside the near end of each long edge of the hull. */
TEST(a_distant_point_costs_no_digits_outside_the_others) {
    for (int power = 3; power < 30; power += 3) {
        const double far = pow(10, power), x[] = {0.1, 0.3, -1, far}, y[] = {1, -1, 0, 0.7};
        const triangles_call c = triangulated(4, x, y, x);
        for (int k = -20; k <= 20; k++) {
            const outcome got = cubic_at(&c, 0.37 * k, k % 2 ? 2.1 : -2.1);
            assert_int_equal(got.ifail, 3);
            assert_near(got.value, 0.37 * k, 1e-13);
        }
    }
}

TEST(a_linear_value_is_found_on_an_edge_whose_length_overflows) {
    const double x[] = {-0x1p1023, 0x1p1023, 0}, y[] = {0, 0, 1}, f[] = {1, 5, 0};
    const triangles_call c = triangulated(3, x, y, f);
    assert_true(linear_at(&c, 0x1p1022, 0).value == 4 && linear_at(&c, x[1], 0).value == 5);
}

TEST(the_nearest_point_is_found_where_rounded_distances_tie) {
    const double x[] = {0, 1e-30, -1, 1}, y[] = {0, 0, -3, -3}, f[] = {1, 2, 3, 4};
    const triangles_call c = triangulated(4, x, y, f);
    assert_true(linear_at(&c, 0.5, 1).value == 2 && linear_at(&c, -0.5, 1).value == 1);
}

TEST(a_linear_value_depends_on_its_own_place_alone_and_keeps_within_the_data) {
    for (point_layout layout = 0; layout < LAYOUTS; layout++) {
        const scattered_data data = laid_out(layout, 150);
        for (chebport_int i = 0; i < data.n; i++)
            data.f[i] = fmax(-0.3, fmin(data.f[i], 0.1));
        const triangles_call c = with_hard_places(surface_on(data));
        assert_int_equal(run_e01ebf(&c) % 4, 0);
        for (chebport_int k = 0; k < c.m; k++)
            assert_true(c.pf[k] == linear_at(&c, c.px[k], c.py[k]).value && c.pf[k] >= -0.3 &&
                        c.pf[k] <= 0.1);
    }
}

/* On this parabola the triangles are so thin that the walks must jump. */
TEST(long_walks_end_in_the_right_triangle) {
    const scattered_data data = laid_out(PARABOLA, 2000);
    for (chebport_int i = 0; i < data.n; i++)
        data.f[i] = data.x[i] * data.x[i] + data.y[i] * data.y[i];
    const triangles_call c = with_hard_places(surface_on(data));
    for (chebport_int k = 41; k < c.m; k += 26) {
        const ring r = ring_of(c.n, c.triang, k / 2);
        const chebport_int at[] = {k / 2, around(r, 0), around(r, 1), k / 2, around(r, 0)};
        big sum = big_of(0), total = big_of(0);
        for (int i = 0; i < 3; i++) {
            const big area = oracle_area(c.x, c.y, at[i + 1], at[i + 2], c.px[k], c.py[k]);
            sum = big_add(sum, big_times(area, c.f[at[i]]));
            total = big_add(total, area);
        }
        const outcome got = linear_at(&c, c.px[k], c.py[k]);
        assert_int_equal(got.ifail, 0);
        assert_near(got.value / big_ratio(sum, total), 1, 1e-13);
    }
}

static const double corners_x[] = {0, 2, 2, 0, 1}, corners_y[] = {0, 0, 2, 2, 1};

TEST(a_value_that_is_not_finite_gives_nan_wherever_it_has_an_influence) {
    const double f[] = {1, 2, INFINITY, 4, 5};
    const triangles_call c = triangulated(5, corners_x, corners_y, f);
    assert_true(all_nan(c.grads, 1, 10));
    assert_true(cubic_at(&c, 0.5, 0.25).ifail == 0 && isnan(cubic_at(&c, 0.5, 0.25).value));
    assert_true(cubic_at(&c, 1, 1).value == 5 && isnan(cubic_at(&c, 2, 2).value));
    assert_true(linear_at(&c, 1.5, 0.5).value == 3.5 && linear_at(&c, 0.5, 1.5).value == 4.5);
    assert_true(isnan(linear_at(&c, 1.5, 1).value) && isnan(linear_at(&c, 3, 3).value));
}

/* The edge lies along y = 3x, and the differences from its lower end are rounded. */
TEST(nor_has_it_any_on_the_opposite_edge) {
    for (int k = 1; k < 20; k++) {
        const double x[] = {k * UNIT / 4, 1, 0}, y[] = {3 * x[0], 3, 5}, f[] = {0, 2, NAN};
        const triangles_call c = triangulated(3, x, y, f);
        assert_near(linear_at(&c, 0.625, 1.875).value, 1.25, 1e-15);
    }
}

TEST(bad_counts_and_places) {
    const triangles_call ok = triangulated(5, corners_x, corners_y, corners_x);
    assert_refused(run_e01sbf, ok, 1, "m = 2", c.n = 2);
    assert_refused(run_e01ebf, ok, 1, "n = 2", c.n = 2, c.m = 0);
    assert_refused(run_e01ebf, ok, 2, "m = 0", c.m = 0);
    assert_code(NE_INT, "m = 0");
    const triangles_call c =
        at_places(ok, 4, (double[]){0.5, NAN, 1, 1.5}, (double[]){1, 1, -INFINITY, 1});
    assert_failure(run_e01ebf(&c), 4, "(px(2), py(2)) = (nan, 1) is not finite");
    assert_true(c.pf[0] == 0.5 && all_nan(c.pf + 1, 1, 2) && c.pf[3] == 1.5);
    const triangles_call one = at_places(ok, 1, c.px + 2, c.py + 2);
    assert_failure(run_e01sbf(&one), 3, "(1, -inf) is not finite");
    assert_true(all_nan(one.pf, 1, 1));
}

TEST(a_wiped_triang_is_refused) {
    const triangles_call ok = triangulated(5, corners_x, corners_y, corners_x);
    const chebport_int fills[] = {0, -1, 1, LARGEST_INT, -LARGEST_INT - 1};
    for (int i = 0; i < 3 * COUNT(fills); i++) {
        chebport_int wiped[35];
        for (int k = 0; k < 35; k++) /* the lists, their ends, or both */
            wiped[k] = i % 3 == (k < 30) ? ok.triang[k] : fills[i / 3];
        assert_refused(run_e01sbf, ok, 2, "array from e01saf", c.triang = integer_input(wiped, 35));
        assert_code(NE_TRIANG_INVALID, "array from e01sjc");
        assert_refused(run_e01ebf, ok, 3, "array from e01eaf", c.triang = integer_input(wiped, 35));
        assert_code(NE_TRIANG_INVALID, "array from e01eac");
    }
    assert_refused(run_e01sbf, ok, 2, "same points", c.x = ok.y, c.y = ok.x);
}

TEST(with_many_places_a_stray_entry_or_point_is_refused_wherever_it_lies) {
    const triangles_call ok = surface_on(laid_out(RANDOM_POINTS, 12));
    for (chebport_int k = 0; k < 7 * ok.n; k++) {
        chebport_int triang[7 * 12];
        memcpy(triang, ok.triang, sizeof triang);
        triang[k] = k % 2 ? -1 : k < 6 * ok.n ? ok.n + 1 : 6 * ok.n + 1;
        if (k < ok.triang[7 * ok.n - 1] || k >= 6 * ok.n)
            assert_refused(run_e01ebf, ok, 3, "triang", c.triang = triang);
    }
    assert_refused(run_e01ebf, ok, 3, "triang", c.y = input_with(ok.y, ok.n, ok.n - 1, NAN));
}

/* Wrong entries, and wrong points under right entries, can send a walk round in a circle. */
TEST(damage_never_crashes_or_hangs) {
    enum { N = 40, TRIALS = 3000 };
    triangles_call c = surface_on(laid_out(RANDOM_POINTS, N));
    const triangles_call ok = c;
    chebport_int *const triang = integer_output(7 * N);
    double *const x = output(N);
    c.triang = triang;
    c.x = x;
    int noticed = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        memcpy(triang, ok.triang, sizeof *triang * 7 * N);
        memcpy(x, ok.x, sizeof *x * N);
        for (int changes = 1 << trial % 7; changes > 0; changes--) {
            if (trial % 3 == 0)
                x[whole(0, N - 1)] = uniform(-1, 1);
            else
                triang[whole(0, 7 * N - 1)] = whole(-1, trial % 3 == 1 ? N + 1 : 7 * N);
        }
        const double px = uniform(-1.5, 1.5), py = uniform(-1.5, 1.5);
        const chebport_int cubic = cubic_at(&c, px, py).ifail, linear = linear_at(&c, px, py).ifail;
        assert_true(cubic == 0 || cubic == 2 || cubic == 3);
        assert_true(linear == 0 || linear == 3 || linear == 4);
        noticed += cubic == 2 && linear == 3;
    }
    assert_true(noticed > TRIALS / 10);
}

RUN_CASES(CASE(both_surfaces_pass_exactly_through_the_data),
          CASE(planes_are_kept_even_in_slivers_and_the_hull_is_exact),
          CASE(nor_do_points_that_are_barely_distinct_or_barely_off_a_line_spoil_a_plane),
          CASE(the_slopes_make_the_bending_stationary),
          CASE(with_true_slopes_the_element_is_exact_for_a_quadratic),
          CASE(between_the_points_the_error_falls_with_the_square_of_the_spacing),
          CASE(slopes_are_continuous_across_edges_and_inner_seams),
          CASE(outside_come_the_tangent_plane_and_the_nearest_value),
          CASE(a_distant_point_costs_no_digits_outside_the_others),
          CASE(a_linear_value_is_found_on_an_edge_whose_length_overflows),
          CASE(the_nearest_point_is_found_where_rounded_distances_tie),
          CASE(a_linear_value_depends_on_its_own_place_alone_and_keeps_within_the_data),
          CASE(long_walks_end_in_the_right_triangle),
          CASE(a_value_that_is_not_finite_gives_nan_wherever_it_has_an_influence),
          CASE(nor_has_it_any_on_the_opposite_edge), CASE(bad_counts_and_places),
          CASE(a_wiped_triang_is_refused),
          CASE(with_many_places_a_stray_entry_or_point_is_refused_wherever_it_lies),
          CASE(damage_never_crashes_or_hangs))
