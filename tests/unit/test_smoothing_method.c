/* e02bef, e02dcf and e02ddf take Dierckx's steps, which decide the knots and the last digits. */
#include "check.h"
#include "smoothing_oracle.h"

/* Whether the oracle's surface leaves the range of a grid's values by a quarter of its width. */
static bool swings(const plain_smoothing *o) {
    double low = HUGE_VAL, high = -HUGE_VAL, at[2][64];
    for (chebport_int i = 0; i < o->p.m; i++) {
        low = fmin(low, o->p.f[i]);
        high = fmax(high, o->p.f[i]);
    }
    for (int d = 0; d < 2; d++)
        for (chebport_int i = 0; i < 2 * (o->points[d] - 1); i++)
            at[d][i] = (o->axis[d][i / 2] + o->axis[d][i / 2 + 1] + o->axis[d][(i + 1) / 2]) / 3;
    const bicubic_spline s = {o->n[0], o->n[1], o->t[0], o->t[1], o->c};
    const bicubic_call c =
        prepare_mesh(&s, at[0], 2 * (o->points[0] - 1), at[1], 2 * (o->points[1] - 1));
    assert_int_equal(run_e02dff(&c), 0);
    for (chebport_int i = 0; i < c.mx * c.my; i++)
        if (fabs(c.ff[i] - (low + high) / 2) > 0.75 * (high - low))
            return true;
    return false;
}

/* Whether the oracle's curve, a third of the way from either end to the next point, is further from
 * its chord than four times the furthest that a value is from the chord of its neighbours. */
static bool bulges(const plain_smoothing *o) {
    const double *const x = o->p.x, *const y = o->p.f;
    double roughness = 0, bulge = 0;
    for (chebport_int i = 1; i + 1 < o->p.m; i++) {
        const double slope = (y[i + 1] - y[i - 1]) / (x[i + 1] - x[i - 1]);
        roughness = fmax(roughness, fabs(y[i - 1] + slope * (x[i] - x[i - 1]) - y[i]));
    }
    for (int end = 0; end < 2; end++) {
        const double outer = x[end ? o->p.m - 1 : 0], inner = x[end ? o->p.m - 2 : 1];
        const double at[3] = {outer, (2 * outer + inner) / 3, inner};
        double v[3];
        for (chebport_int k = 0, ifail = 0; k < 3; k++)
            e02bbf_(o->n, o->t[0], o->c, at + k, v + k, &ifail);
        bulge = fmax(bulge, fabs(v[1] - (2 * v[0] + v[2]) / 3));
    }
    return bulge > 4 * roughness;
}

/* Makes a cold start and then warm ones, with s times each factor. */
static void follow(plain_smoothing o, smoothing_call c, chebport_int (*run)(const smoothing_call *),
                   const double factor[3]) {
    const double s = c.s;
    memcpy(o.nest, c.nest, sizeof o.nest);
    for (int start = 0; start < 3; start++) {
        c.s = s * factor[start];
        if (start > 0)
            c = warmed(&c, c.s);
        assert_int_equal(run(&c) == 0, smooth_plainly(&o, c.s));
        if (o.axis[1] != NULL ? swings(&o) : o.axis[0] != NULL && bulges(&o))
            break; /* where the library must leave Dierckx's steps */
        chebport_int terms = 1;
        for (int d = 0; d < (o.p.y != NULL ? 2 : 1); d++) {
            assert_int_equal(c.n[d], o.n[d]);
            assert_at_most(largest_difference(c.t[d], 1, o.t[d], o.n[d]), o.axis[0] ? 0 : 1e-9);
            terms *= o.n[d] - 4;
        }
        assert_near(*c.fp, o.fp, 1e-8 * o.fp);
        for (chebport_int k = 0; k < terms; k++)
            assert_near(c.c[k], o.c[k], 1e-7 * (1 + fabs(o.c[k])));
    }
    assert_true(release_arrays());
}

static const double factors[][3] = {{1, 0.5, 3}, {4, 1, 0.7}, {0.6, 1e4, 2}, {1e4, 2, 1}};

TEST(a_curve) {
    for (int trial = 0; trial < 48; trial++) {
        const samples data = noisy_samples(whole(6, 36), 1, 3);
        const chebport_int m = data.m;
        for (chebport_int i = 0; i < m; i++)
            data.y[i] += trial % 3 == 0 ? fabs(data.x[i] - 2.3) : sin(trial * data.x[i] / 4);
        const double s = (double)m * pow(10, trial % 5 == 0 ? uniform(-7, -3) : uniform(-3.3, -2));
        follow((plain_smoothing){.p = {m, data.x, NULL, data.y, data.w},
                                 .axis = {data.x},
                                 .points = {m}},
               prepare_e02bef(&data, s, trial % 7 == 0 ? smaller(13, m + 4) : m + 4), run_e02bef,
               factors[trial % 4]);
    }
}

TEST(a_grid) {
    for (int trial = 0; trial < 8; trial++) {
        const grid_samples g = noisy_grid(6 + trial % 4 * 2, 11 - trial % 3 * 3);
        const smoothing_call c =
            prepare_e02dcf(&g, (double)(g.mx * g.my) * (trial < 6 ? 4e-3 : 4e-4),
                           trial == 3 ? 9 : g.mx + 4, trial == 4 ? 8 : g.my + 4);
        follow(
            (plain_smoothing){.p = points_of_grid(&g), .axis = {g.x, g.y}, .points = {g.mx, g.my}},
            c, run_e02dcf, factors[trial % 4]);
    }
}

TEST(scattered_points) {
    for (int trial = 0; trial < 6; trial++) {
        const grid_samples g = noisy_grid(10, 9); /* so that no panel is nearly empty */
        const scattered_samples p = points_of_grid(&g);
        double *const x = uniform_array(p.m, -0.05, 0.05),
                      *const y = uniform_array(p.m, -0.05, 0.05),
                      *const f = uniform_array(p.m, 0, 0), *const w = uniform_array(p.m, 0.5, 1);
        for (chebport_int i = 0; i < p.m; i++) {
            x[i] += p.x[i];
            y[i] += p.y[i];
            f[i] = p.f[i] + (trial == 5 ? 3 * exp(-20 * (x[i] - 1)) : trial % 2 * sin(5 * y[i]));
        }
        w[35] = -(trial % 2);
        const scattered_samples data = {p.m, x, y, f, w};
        follow((plain_smoothing){.p = data},
               prepare_e02ddf(&data, 0.3, trial == 2 ? 8 : 11, trial == 4 ? 9 : 11), run_e02ddf,
               factors[trial % 4]);
    }
}

/* The first knots hardly help with a zigzag, so their number doubles. And the search starts on a
 * flat if the target is near either end of its range, or the weights differ widely. */
TEST(curves_on_which_progress_is_slow) {
    for (int trial = 0; trial < 8; trial++) {
        const samples data = noisy_samples(48, 1, 3);
        for (int i = 0; i < 48; i++) {
            data.x[i] = i;
            data.y[i] = trial < 3 ? i % 2 * sin(PI * i / 47) + 0.01 * data.y[i]
                                  : 0.01 * sin(i / 3.0 + data.y[i]);
            data.w[i] = trial >= 3 && i % 16 == 0 ? pow(10, trial - 2) : 1;
        }
        const double cubic =
            exact_spline_fit(&data, (double[]){0, 0, 0, 0, 47, 47, 47, 47}, 8).squares;
        follow((plain_smoothing){.p = {48, data.x, NULL, data.y, data.w},
                                 .axis = {data.x},
                                 .points = {48}},
               prepare_e02bef(&data, cubic * (0.95 - 0.1 * trial), 52), run_e02bef,
               (double[]){1, 0.01, 0.9});
    }
}

/* The last point but one gets a knot, and the spline leaves the data's range in the gap beyond it.
 * So would one without that knot, so it stays. */
TEST(a_swing_that_is_due_to_a_gap_changes_no_knot) {
    const samples data = {14, uniform_array(14, 0, 0), uniform_array(14, 0, 0),
                          uniform_array(14, 1, 1)};
    for (int i = 0; i < 14; i++) {
        data.x[i] = i < 13 ? i : 17;
        data.y[i] = cos(0.7 * i);
    }
    follow((plain_smoothing){.p = {14, data.x, NULL, data.y, data.w},
                             .axis = {data.x},
                             .points = {14}},
           prepare_e02bef(&data, 0.01, 18), run_e02bef, (double[]){1, 1, 1});
}

RUN_CASES(CASE(a_curve), CASE(a_swing_that_is_due_to_a_gap_changes_no_knot), CASE(a_grid),
          CASE(scattered_points), CASE(curves_on_which_progress_is_slow))
