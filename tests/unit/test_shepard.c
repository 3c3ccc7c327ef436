/* The results of Shepard's method. test_shepard_errors.c has its refusals and warnings. */
#include "check.h"
#include "routines/shepard.h"
#include "shepard_oracle.h"

#include <fenv.h>

typedef double function(chebport_int d, const double *x);

static double plane(chebport_int d, const double *x) {
    double sum = 1;
    for (chebport_int a = 0; a < d; a++)
        sum += (1.25 - (double)a) * x[a];
    return sum;
}

static double bowl(chebport_int d, const double *x) { return plane(d, x) * plane(d, x) + x[0]; }
static double wave(chebport_int d, const double *x) { return sin(2 * plane(d, x)) + x[0] * x[1]; }
static double noise(chebport_int d, const double *x) { return (void)d, (void)x, uniform(-1, 1); }
static double zero(chebport_int d, const double *x) { return (void)d, (void)x, 0; }

static double *sampled(function *f, point_list points) {
    double *const values = temporary(points.count, sizeof *values);
    for (chebport_int i = 0; i < points.count; i++)
        values[i] = f(points.d, points.x + i * points.d);
    return values;
}

static shepard_pair pair_for(chebport_int d) {
    return d == 2 ? PAIR_2D : d == 3 ? PAIR_3D : PAIR_ANY;
}

static shepard_call build(shepard_pair pair, point_list nodes, const double *f, chebport_int nw,
                          chebport_int nq) {
    shepard_call c = prepare_shepard(pair, nodes, f);
    c.nw = nw;
    c.nq = nq;
    assert_int_equal(run_shepard_build(&c), 0);
    return c;
}

/* With the defaults, at points that must be in reach. */
static shepard_call interpolate(point_list nodes, const double *f, point_list points) {
    const shepard_call built = build(pair_for(nodes.d), nodes, f, 0, 0);
    const shepard_call c = prepare_shepard_values(&built, points);
    assert_int_equal(run_shepard_values(&c), 0);
    return c;
}

/* The largest distance from `truth` of the interpolant of `f`, inside the unit cube. */
static double error_of(point_list nodes, function *f, function *truth) {
    const point_list points = uniform_points(nodes.d, 200, 0.1, 0.9);
    return largest_difference(interpolate(nodes, sampled(f, nodes), points).q, 1,
                              sampled(truth, points), points.count);
}

/* In the unit cube, with counts[a] values along axis a. */
static point_list lattice(chebport_int d, const chebport_int *counts) {
    chebport_int m = 1;
    for (chebport_int a = 0; a < d; a++)
        m *= counts[a];
    const point_list nodes = uniform_points(d, m, 0, 0);
    for (chebport_int i = 0; i < m; i++)
        for (chebport_int a = 0, rest = i; a < d; rest /= counts[a++])
            nodes.x[i * d + a] = (double)(rest % counts[a]) / (double)(counts[a] - 1);
    return nodes;
}

#define LATTICE(...) lattice(COUNT(((chebport_int[]){__VA_ARGS__})), (chebport_int[]){__VA_ARGS__})

static point_list tracks(chebport_int count, chebport_int each, double wobble) {
    const point_list nodes = LATTICE(each, count);
    for (chebport_int i = 0; i < nodes.count; i++)
        nodes.x[2 * i + 1] += 0.05 * nodes.x[2 * i] + uniform(-wobble, wobble);
    return nodes;
}

/* Random nodes, and `count` more in a square of this size at the middle. */
static point_list with_cluster(chebport_int m, chebport_int count, double size) {
    const point_list nodes = uniform_points(2, m + count, 0, 1);
    for (chebport_int i = 0; i < 2 * count; i++)
        nodes.x[i] = 0.5 + size * nodes.x[i];
    return nodes;
}

static point_list ring_and_centre(chebport_int m) {
    const point_list nodes = uniform_points(2, m + 1, 0.5, 0.5);
    for (chebport_int i = 0; i < m; i++) {
        nodes.x[2 * i] += cos(2 * PI * (double)i / (double)m) / 2;
        nodes.x[2 * i + 1] += sin(2 * PI * (double)i / (double)m) / 2;
    }
    return nodes;
}

static point_list scaled(point_list points, double first_axis, double others) {
    const point_list copy = uniform_points(points.d, points.count, 0, 0);
    for (chebport_int i = 0; i < points.d * points.count; i++)
        copy.x[i] = points.x[i] * (i % points.d == 0 ? first_axis : others);
    return copy;
}

/* Compares a call with the plain method on noise, which shows every choice of neighbours. The
 * points lie around nodes, at distances from a thousandth of the data's size to beyond all reach.
 */
static void compare_call(const shepard_call *built, point_list nodes, chebport_int nw,
                         chebport_int nq) {
    const chebport_int d = nodes.d;
    const plain_shepard plain = build_plain_shepard(d, nodes.count, nodes.x, built->f, nw, nq);
    const point_list points = uniform_points(d, 120, -1, 1);
    for (chebport_int i = 0; i < points.count; i++) {
        const double *const node = nodes.x + d * whole(0, nodes.count - 1);
        for (chebport_int a = 0; a < d; a++)
            points.x[i * d + a] = node[a] + ldexp(points.x[i * d + a], 2 - (int)(i % 12));
    }
    const shepard_call c = prepare_shepard_values(built, points);
    const chebport_int ifail = run_shepard_values(&c);
    bool all_in_reach = true;
    for (chebport_int i = 0; i < points.count; i++) {
        double want[6], size = 1;
        all_in_reach &= plain_shepard_value(&plain, points.x + i * d, want);
        for (chebport_int a = 0; a <= d; a++)
            size += fabs(want[a]);
        for (chebport_int a = 0; a <= d; a++)
            assert_near(a == 0 ? c.q[i] : shepard_slope(&c, i, a - 1), want[a], 1e-9 * size);
    }
    assert_int_equal(ifail, all_in_reach ? 0 : 3);
    assert_true(release_arrays());
}

static void compare(point_list nodes, chebport_int nw, chebport_int nq) {
    const shepard_call c = build(PAIR_ANY, nodes, sampled(noise, nodes), nw, nq);
    compare_call(&c, nodes, nw, nq);
}

TEST(the_defaults_are_the_documented_counts) {
    static const struct {
        shepard_pair pair;
        chebport_int d, m, nw, nq;
    } cases[] = {{PAIR_2D, 2, 200, 19, 13}, {PAIR_3D, 3, 150, 32, 17}, {PAIR_ANY, 2, 70, 24, 14},
                 {PAIR_ANY, 3, 70, 40, 24}, {PAIR_ANY, 5, 90, 84, 50}, {PAIR_2D, 2, 6, 5, 5},
                 {PAIR_3D, 3, 10, 9, 9},    {PAIR_ANY, 4, 17, 16, 16}};
    for (chebport_int i = 0; i < COUNT(cases); i++) {
        const point_list nodes = uniform_points(cases[i].d, cases[i].m, 0, 1);
        const shepard_call c =
            build(cases[i].pair, nodes, sampled(noise, nodes), -(i % 2), -(i % 3));
        compare_call(&c, nodes, cases[i].nw, cases[i].nq);
    }
}

TEST(the_three_pairs_give_the_same_bits) {
    for (chebport_int d = 2; d <= 3; d++) {
        const point_list nodes = uniform_points(d, 80, 0, 1), points = uniform_points(d, 9, 0, 1);
        shepard_call fixed = prepare_shepard(pair_for(d), nodes, sampled(noise, nodes));
        fixed.nw = fixed.nq = 40;
        assert_int_equal(d == 2 ? run_e01sgf(&fixed) : run_e01tgf(&fixed), 0);
        shepard_call any = build(PAIR_ANY, nodes, fixed.f, 40, 40);
        fixed = prepare_shepard_values(&fixed, points);
        any = prepare_shepard_values(&any, points);
        assert_int_equal(d == 2 ? run_e01shf(&fixed) : run_e01thf(&fixed), 0);
        assert_int_equal(run_e01znf(&any), 0);
        assert_memory_equal(fixed.q, any.q, (size_t)points.count * sizeof *any.q);
    }
}

TEST(other_counts_agree_with_the_plain_method) {
    compare(uniform_points(2, 150, 0, 1), 1, 5);
    compare(uniform_points(2, 150, 0, 1), 7, 40);
    compare(uniform_points(2, 130, 0, 1), 129, 7); /* more than a batch of nodes reach a point */
    compare(uniform_points(3, 120, 0, 1), 12, 11);
    compare(uniform_points(3, 60, 0, 1), 59, 59);
}

TEST(ties_agree_with_the_plain_method) {
    compare(LATTICE(12, 12), 19, 13);
    compare(LATTICE(9, 9), 1, 5);
    compare(LATTICE(5, 5, 5), 7, 19); /* more ties than the list of neighbours has room for */
    compare(LATTICE(3, 3, 3, 3), 60, 36);
    compare(ring_and_centre(130), 19, 13);
    compare(scaled(LATTICE(5, 30), 1, 1e-4), 19, 13); /* and heavy rows */
}

TEST(poor_fits_agree_with_the_plain_method) {
    compare(LATTICE(2, 9), 17, 13);
    compare(LATTICE(4, 2, 4), 31, 17);
    compare(tracks(5, 40, 0), 19, 13);
    compare(tracks(5, 40, 0.01), 19, 13);
    compare(tracks(2, 120, 1e-4), 9, 5);
    compare(tracks(2, 120, 0.004), 9, 5);
    compare(with_cluster(40, 15, 1e-5), 19, 13);
    compare(with_cluster(40, 120, 0.003), 9, 5);
    const point_list nodes = uniform_points(2, 120, 0, 1);
    nodes.x[0] = 40;
    nodes.x[2] = nodes.x[3] = -1e6;
    compare(nodes, 9, 6);
    /* From much of this track, no axis points near the one node that is off it. */
    const point_list lone = uniform_points(2, 200, 0, 1);
    for (chebport_int i = 1; i < lone.count; i++)
        lone.x[2 * i + 1] = 0.2 * lone.x[2 * i];
    lone.x[0] = 0;
    lone.x[1] = 0.5;
    compare(lone, 9, 5);
}

/* No fit sees a second track or layer, and most points between them are out of reach. */
TEST(distant_tracks_and_layers_keep_a_plane) {
    const point_list layouts[] = {tracks(3, 400, 1e-5), LATTICE(3, 500), LATTICE(24, 24, 2),
                                  LATTICE(2, 600, 3), LATTICE(300, 2)};
    const double first_units[] = {1, 1, 1, 1, 1e-20};
    for (chebport_int i = 0; i < COUNT(layouts); i++) {
        const chebport_int d = layouts[i].d;
        const point_list points = uniform_points(d, 50, 0, 1);
        const shepard_call built = build(pair_for(d), scaled(layouts[i], first_units[i], 1),
                                         sampled(plane, layouts[i]), 0, 0);
        const shepard_call c = prepare_shepard_values(&built, scaled(points, first_units[i], 1));
        assert_int_equal(run_shepard_values(&c), 3);
        assert_at_most(largest_difference(c.q, 1, sampled(plane, points), c.n), 1e-10);
    }
}

TEST(quadratics_and_their_gradients_are_reproduced) {
    for (chebport_int d = 2; d <= 6; d++) {
        const point_list nodes = uniform_points(d, 70, 0, 1),
                         points = uniform_points(d, 20, 0.2, 0.8);
        memcpy(points.x, nodes.x, (size_t)d * sizeof *nodes.x);
        const shepard_call c = interpolate(nodes, sampled(bowl, nodes), points);
        for (chebport_int i = 0; i < points.count; i++) {
            const double *const x = points.x + i * d;
            assert_near(c.q[i], bowl(d, x), 1e-12);
            for (chebport_int a = 0; a < d; a++)
                assert_near(shepard_slope(&c, i, a),
                            2 * plane(d, x) * (1.25 - (double)a) + (a == 0), 1e-11);
        }
    }
    assert_at_most(error_of(tracks(9, 97, 0), bowl, bowl), 1e-12);
    assert_at_most(error_of(LATTICE(3, 4, 3), bowl, bowl), 1e-12);
}

TEST(the_data_are_met_exactly_and_approached_smoothly) {
    const point_list nodes = uniform_points(2, 60, -1, 1);
    nodes.x[0] = nodes.x[1] = 0;
    double *const f = uniform_array(nodes.count, 99, 101);
    const shepard_call at_nodes = interpolate(nodes, f, nodes);
    assert_memory_equal(at_nodes.q, f, (size_t)nodes.count * sizeof *f);
    double steps[] = {0x1p-1074, 0, 1e-300, -1e-300, 0, 1e-280, 1e-160, 1e-160, 1e-17, 0, 0, 1e-14};
    const shepard_call c = interpolate(nodes, f, (point_list){2, COUNT(steps) / 2, steps});
    for (chebport_int i = 0; i < c.n; i++) {
        assert_near(c.q[i], f[0], 1e-12);
        for (chebport_int a = 0; a < 2; a++)
            assert_near(shepard_slope(&c, i, a), shepard_slope(&at_nodes, 0, a), 1e-10);
    }
    /* Nodes too close for their squared distance to be represented keep their own values. */
    nodes.x[2] = nodes.x[5] = 1e-305;
    nodes.x[3] = nodes.x[4] = 0;
    assert_memory_equal(interpolate(nodes, f, nodes).q, f, (size_t)nodes.count * sizeof *f);
}

TEST(the_error_falls_as_the_cube_of_the_spacing) {
    const double coarse = error_of(LATTICE(13, 13), wave, wave);
    assert_at_most(coarse, 0.005);
    assert_at_most(error_of(LATTICE(49, 49), wave, wave), coarse / 48);
}

TEST(powers_of_two_in_the_units_change_no_digit) {
    const point_list nodes = uniform_points(3, 60, -1, 1),
                     points = uniform_points(3, 10, -0.5, 0.5);
    const point_list f = uniform_points(1, nodes.count, -1, 1);
    const shepard_call want = interpolate(nodes, f.x, points);
    const double units[][2] = {
        {0x1p-500, 1}, {0x1p1000, 0x1p400}, {1, 0x1p-900}, {0x1p-950, 0x1p-900}};
    for (chebport_int k = 0; k < COUNT(units); k++) {
        const double length = units[k][0], height = units[k][1];
        feclearexcept(FE_ALL_EXCEPT);
        const shepard_call c = interpolate(scaled(nodes, length, length), scaled(f, height, 0).x,
                                           scaled(points, length, length));
        assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        for (chebport_int i = 0; i < points.count; i++)
            assert_true(c.q[i] == height * want.q[i] &&
                        shepard_slope(&c, i, 2) == height / length * shepard_slope(&want, i, 2));
    }
}

TEST(axes_in_unlike_units_keep_a_quadratic) {
    const point_list layouts[] = {uniform_points(2, 100, 0, 1), LATTICE(12, 12), LATTICE(4, 4, 4)};
    const double ratios[] = {1e-3, 1e-12, 1e-100};
    for (chebport_int i = 0; i < COUNT(layouts); i++) {
        for (chebport_int k = 0; k < COUNT(ratios); k++) {
            const point_list points = uniform_points(layouts[i].d, 30, 0.1, 0.9);
            const shepard_call c =
                interpolate(scaled(layouts[i], 1, ratios[k]), sampled(bowl, layouts[i]),
                            scaled(points, 1, ratios[k]));
            assert_at_most(largest_difference(c.q, 1, sampled(bowl, points), c.n), 1e-11);
        }
    }
}

/* The weights in one fit then span twenty powers of ten. */
TEST(so_do_three_unlike_axes) {
    const point_list nodes = LATTICE(5, 5, 5), points = uniform_points(3, 50, 0, 1);
    const double *const f = sampled(bowl, nodes), *const want = sampled(bowl, points);
    const double units[] = {1, 1e-20, 1e-10};
    for (chebport_int i = 0; i < 3 * nodes.count; i++)
        nodes.x[i] *= units[i % 3];
    for (chebport_int i = 0; i < 3 * points.count; i++)
        points.x[i] *= units[i % 3];
    assert_at_most(largest_difference(interpolate(nodes, f, points).q, 1, want, points.count),
                   1e-12);
}

/* Along three lines the tree's boxes overlap, so the search may come to a node late. */
TEST(the_data_are_met_where_every_node_is_in_reach) {
    const point_list nodes = scaled(LATTICE(3, 90), 1, 1e-3);
    const shepard_call built = build(PAIR_ANY, nodes, sampled(noise, nodes), nodes.count - 1, 40);
    const shepard_call c = prepare_shepard_values(&built, nodes);
    assert_int_equal(run_e01znf(&c), 0);
    assert_memory_equal(c.q, c.f, (size_t)nodes.count * sizeof *c.q);
}

/* The 19th neighbour of a corner is sqrt(18) steps away, and the next sqrt(20). */
TEST(a_reach_ends_at_the_next_neighbour) {
    const point_list nodes = LATTICE(11, 11);
    const shepard_call built = build(PAIR_2D, nodes, sampled(plane, nodes), 0, 0);
    for (int side = -1; side <= 1; side += 2) {
        const double t = -sqrt(0.1) * (1 + side * 1e-13);
        const shepard_call c = prepare_shepard_values(&built, uniform_points(2, 1, t, t));
        assert_int_equal(run_e01shf(&c), side < 0 ? 0 : 3);
    }
}

/* No other node reaches as far as one that stands alone, and its own box is just as far away. */
TEST(the_tree_does_not_shorten_a_reach) {
    const point_list nodes = scaled(LATTICE(11, 11), -1, -1);
    nodes.x[0] = nodes.x[1] =
        0.7; /* its nearest neighbours are two, and the next is (-0.1, -0.1) */
    const shepard_call built = build(PAIR_2D, nodes, sampled(plane, nodes), 1, 0);
    const double t = 1.5 - 1e-13;
    const shepard_call c = prepare_shepard_values(&built, uniform_points(2, 1, t, t));
    assert_int_equal(run_e01shf(&c), 0);
}

TEST(clusters_and_outliers_leave_the_rest_of_the_surface_sound) {
    /* Rounding errors in f give these nodes slopes of 1e-7, and would give curvatures of 100. */
    assert_at_most(error_of(with_cluster(100, 15, 1e-9), bowl, bowl), 1e-6);
    assert_at_most(error_of(with_cluster(100, 400, 1e-4), plane, plane), 1e-11);
    const point_list nodes = uniform_points(2, 300, 0, 1);
    nodes.x[0] = nodes.x[3] = 1e7;
    assert_at_most(error_of(nodes, wave, wave), 0.01);
}

TEST(tracks_that_wobble_do_not_magnify_noise_much) {
    const double wobbles[] = {0, 1e-3, 4e-3, 8e-3};
    for (chebport_int k = 0; k < COUNT(wobbles); k++)
        assert_at_most(error_of(tracks(9, 97, wobbles[k]), noise, zero), 10);
}

TEST(a_value_that_is_not_finite_spoils_only_its_surroundings) {
    const point_list nodes = LATTICE(15, 15);
    double *const f = sampled(plane, nodes),
                  at[] = {0, 0, 0.01, 0.01, 0.1, 0.1, 0.9, 0.9, 1.0 / 14, 0};
    for (int k = 0; k < 2; k++) {
        f[0] = k == 0 ? NAN : -INFINITY;
        const shepard_call c = interpolate(nodes, f, (point_list){2, 5, at});
        assert_true(all_nan(c.q, 1, 3) && all_nan(c.gradient[1], 1, 3) && c.q[4] == f[1]);
        assert_near(c.q[3], plane(2, at + 6), 1e-14);
    }
}

/* From afar, the nearest node of a square lattice is in the middle of a side, or at a corner. The
 * data are a different plane near each. */
TEST(a_point_at_any_distance_gets_the_quadratic_of_the_nearest_node) {
    const point_list nodes = LATTICE(15, 15);
    double *const f = temporary(nodes.count, sizeof *f);
    for (chebport_int i = 0; i < nodes.count; i++)
        f[i] = nodes.x[2 * i] > 0.5 && nodes.x[2 * i + 1] > 0.5 ? 7 : nodes.x[2 * i] < 0.5 ? 3 : 5;
    const shepard_call built = build(PAIR_2D, nodes, f, 0, 0);
    const double distances[] = {10, 1e9, 1e30, 1e150};
    for (chebport_int k = 0; k < COUNT(distances); k++) {
        double at[] = {1, 1, -1, 0.5, 1, -1};
        const shepard_call c = prepare_shepard_values(
            &built, scaled((point_list){2, 3, at}, distances[k], distances[k]));
        feclearexcept(FE_ALL_EXCEPT);
        assert_int_equal(run_shepard_values(&c), 3);
        assert_true(c.q[0] == 7 && c.q[1] == 3 && c.q[2] == 5 && !fetestexcept(FE_OVERFLOW));
    }
}

RUN_CASES(CASE(the_defaults_are_the_documented_counts), CASE(the_three_pairs_give_the_same_bits),
          CASE(other_counts_agree_with_the_plain_method), CASE(ties_agree_with_the_plain_method),
          CASE(poor_fits_agree_with_the_plain_method), CASE(distant_tracks_and_layers_keep_a_plane),
          CASE(quadratics_and_their_gradients_are_reproduced),
          CASE(the_data_are_met_exactly_and_approached_smoothly),
          CASE(the_error_falls_as_the_cube_of_the_spacing),
          CASE(powers_of_two_in_the_units_change_no_digit),
          CASE(axes_in_unlike_units_keep_a_quadratic), CASE(so_do_three_unlike_axes),
          CASE(the_data_are_met_where_every_node_is_in_reach),
          CASE(a_reach_ends_at_the_next_neighbour), CASE(the_tree_does_not_shorten_a_reach),
          CASE(clusters_and_outliers_leave_the_rest_of_the_surface_sound),
          CASE(tracks_that_wobble_do_not_magnify_noise_much),
          CASE(a_value_that_is_not_finite_spoils_only_its_surroundings),
          CASE(a_point_at_any_distance_gets_the_quadratic_of_the_nearest_node))
