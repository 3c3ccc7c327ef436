/* Fitted splines are usable: between the points as well as at them, and as a caller evaluates them.
 * Every run_* goes through both interfaces. */
#include "check.h"

#include <fenv.h>

typedef enum { DECAY, GROWTH, STEP, ALTERNATION, WAVE, SPIKE, SHAPES } shape;
typedef enum { EVEN, UNEVEN, GRADED, GAPPED, LAYOUTS } layout;

static double *points_of(layout kind, chebport_int m) {
    double *const x = uniform_array(m, 0, 0);
    const chebport_int gap = whole(1, m - 1);
    for (chebport_int i = 1; i < m; i++)
        x[i] = x[i - 1] + (kind == UNEVEN               ? uniform(0.6, 1.4)
                           : kind == GRADED             ? pow(20, (double)i / (double)m)
                           : kind == GAPPED && i == gap ? 4
                                                        : 1);
    return x;
}

/* Ordinates of about 1, with noise of 0.01. */
static double *ordinates_of(shape kind, chebport_int m) {
    double *const y = uniform_array(m, -0.01, 0.01);
    const double rate = uniform(1, 8), turn = uniform(1, 3);
    const chebport_int event = whole(1, m - 2);
    for (chebport_int i = 0; i < m; i++) {
        const double t = (double)i / (double)m, ringing = cos(turn * (double)i);
        y[i] += kind == DECAY         ? exp(-rate * t) * ringing
                : kind == GROWTH      ? exp(rate * (t - 1)) * ringing
                : kind == STEP        ? i > event
                : kind == ALTERNATION ? (double)(i % 2)
                : kind == WAVE        ? sin(2 * rate * t)
                                      : i == event;
    }
    return y;
}

/* Adds a level to every third problem. Returns the sum of squares about the mean. */
static double add_level(double *f, chebport_int count, int trial) {
    double mean = 0, squares = 0;
    for (chebport_int i = 0; i < count; i++)
        mean += f[i] / (double)count;
    for (chebport_int i = 0; i < count; i++) {
        squares += (f[i] - mean) * (f[i] - mean);
        f[i] += trial % 3 == 0 ? 101325 : 0;
    }
    return squares;
}

/* Two places in each step, 2(m - 1) in all. */
static double *between(const double *x, chebport_int m) {
    double *const at = uniform_array(2 * (m - 1), 0, 0);
    for (chebport_int i = 0; i < 2 * (m - 1); i++)
        at[i] = x[i / 2] + (i % 2 ? 0.7 : 0.3) * (x[i / 2 + 1] - x[i / 2]);
    return at;
}

typedef struct {
    double low, high;
} range;

static range widened(range r, const double *values, chebport_int count) {
    for (chebport_int i = 0; i < count; i++) {
        assert_true(isfinite(values[i]));
        r = (range){fmin(r.low, values[i]), fmax(r.high, values[i])};
    }
    return r;
}

static range range_of(const double *values, chebport_int count) {
    return widened((range){values[0], values[0]}, values, count);
}

/* How far the values leave a range, in widths of that range. */
static double swing(range r, const double *values, chebport_int count) {
    const range all = widened(r, values, count);
    return fmax(r.low - all.low, all.high - r.high) / (r.high - r.low);
}

static double *curve_values(chebport_int n, const double *t, const double *c, const double *x,
                            chebport_int m) {
    double *const values = uniform_array(m, 0, 0);
    for (chebport_int i = 0, ifail = 0; i < m; i++)
        e02bbf_(&n, t, c, x + i, values + i, &ifail);
    return values;
}

static const double *mesh_values(bicubic_spline s, const double *x, chebport_int mx,
                                 const double *y, chebport_int my) {
    const bicubic_call c = prepare_mesh(&s, x, mx, y, my);
    assert_int_equal(run_e02dff(&c), 0);
    return c.ff;
}

/* The sum of squares that was reported is the one that a caller finds from these values. */
static void assert_squares(double reported, const double *values, const double *f, chebport_int m) {
    double sum = 0;
    for (chebport_int i = 0; i < m; i++)
        sum += (values[i] - f[i]) * (values[i] - f[i]);
    assert_near(reported, sum, 1e-3 * sum + 1e-13 * (double)m);
}

/* Success meets the target, or is a polynomial below it. A warning is above it. */
static void assert_outcome(const smoothing_call *c, chebport_int ifail, bool is_polynomial) {
    if (ifail != 0)
        assert_true(*c->fp > c->s);
    else if (!is_polynomial || *c->fp > c->s)
        assert_near(*c->fp, c->s, c->s / 1000);
}

/* A swing is measured from the range of the data and their interpolant. */
static double curve_swing(const samples *data, chebport_int n, const double *t, const double *c) {
    const chebport_int m = data->m, count = 2 * (m - 1);
    const double *const at = between(data->x, m);
    const spline_build through = prepare_e01baf(data);
    assert_int_equal(run_e01baf(&through), 0);
    const double *const reference = curve_values(m + 4, through.lamda, through.c, at, count);
    return swing(widened(range_of(data->y, m), reference, count), curve_values(n, t, c, at, count),
                 count);
}

static void assert_usable_curve(const samples *data, const smoothing_call *c) {
    feclearexcept(FE_ALL_EXCEPT);
    const chebport_int ifail = run_e02bef(c);
    assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    assert_true(ifail == 0 || (ifail == 4 && *c->n == c->nest[0] && *c->n < data->m + 4));
    assert_outcome(c, ifail, *c->n == 8);
    assert_squares(*c->fp, curve_values(*c->n, c->t[0], c->c, data->x, data->m), data->y, data->m);
    assert_at_most(curve_swing(data, *c->n, c->t[0], c->c), 0.5);
}

TEST(smoothed_curves) {
    for (int trial = 0; trial < 6 * SHAPES * LAYOUTS; trial++) {
        const chebport_int m = whole(8, trial % 5 ? 60 : 250);
        const samples data = {m, points_of((layout)(trial / SHAPES % LAYOUTS), m),
                              ordinates_of((shape)(trial % SHAPES), m), uniform_array(m, 1, 1)};
        const double total = add_level(data.y, m, trial / SHAPES);
        smoothing_call c = prepare_e02bef(&data, total * pow(10, uniform(-6, -0.3)),
                                          trial % 7 < 2 ? whole(8, m + 3) : m + 4);
        assert_usable_curve(&data, &c);
        c = warmed(&c, c.s * pow(10, uniform(-2, 2)));
        assert_usable_curve(&data, &c);
        assert_true(release_arrays());
    }
}

/* Dierckx's knots take this one to -1.1e7 between the first two points. */
TEST(a_damped_oscillation_in_either_direction) {
    for (int backward = 0; backward < 2; backward++) {
        const samples data = {30, points_of(EVEN, 30), uniform_array(30, 0, 0),
                              uniform_array(30, 1, 1)};
        for (int i = 0; i < 30; i++)
            data.y[backward ? 29 - i : i] = round(100 * exp(-i / 10.0) * cos(2.5 * i));
        const smoothing_call c = prepare_e02bef(&data, 30, 34);
        assert_usable_curve(&data, &c);
    }
}

static bicubic_spline surface_of(const smoothing_call *c) {
    return (bicubic_spline){c->n[0], c->n[1], c->t[0], c->t[1], c->c};
}

static void assert_usable_grid(const smoothing_call *c) {
    const grid_samples g = c->g;
    feclearexcept(FE_ALL_EXCEPT);
    const chebport_int ifail = run_e02dcf(c);
    assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    assert_true(ifail == 0 || (ifail == 4 && c->n[0] + c->n[1] < g.mx + g.my + 8));
    assert_outcome(c, ifail, c->n[0] + c->n[1] == 16);
    assert_squares(*c->fp, mesh_values(surface_of(c), g.x, g.mx, g.y, g.my), g.f, g.mx * g.my);

    const e01daf_call through = prepare_e01daf(&g);
    assert_int_equal(run_e01daf(&through), 0);
    const bicubic_spline interpolant = {g.mx + 4, g.my + 4, through.lamda, through.mu, through.c};
    const double *const x = between(g.x, g.mx), *const y = between(g.y, g.my);
    const chebport_int mx = 2 * (g.mx - 1), my = 2 * (g.my - 1);
    const range r =
        widened(range_of(g.f, g.mx * g.my), mesh_values(interpolant, x, mx, y, my), mx * my);
    assert_at_most(swing(r, mesh_values(surface_of(c), x, mx, y, my), mx * my), 0.5);
}

static double *product_of_shapes(shape in_x, chebport_int mx, shape in_y, chebport_int my) {
    const double *const along_x = ordinates_of(in_x, mx), *const along_y = ordinates_of(in_y, my);
    double *const f = uniform_array(mx * my, -0.01, 0.01);
    for (chebport_int i = 0; i < mx * my; i++)
        f[i] += along_x[i / my] * along_y[i % my];
    return f;
}

TEST(smoothed_grids) {
    for (int trial = 0; trial < 2 * SHAPES * LAYOUTS; trial++) {
        const chebport_int mx = whole(6, 30), my = whole(6, 30);
        double *const f =
            product_of_shapes((shape)(trial % SHAPES), mx, (shape)whole(0, SHAPES - 1), my);
        const double total = add_level(f, mx * my, trial / SHAPES);
        const grid_samples g = {mx, my, points_of((layout)(trial / SHAPES % LAYOUTS), mx),
                                points_of((layout)(trial % 2), my), f};
        smoothing_call c = prepare_e02dcf(&g, total * pow(10, uniform(-5, -0.3)),
                                          trial % 7 < 2 ? whole(8, mx + 3) : mx + 4, my + 4);
        assert_usable_grid(&c);
        c = warmed(&c, c.s * pow(10, uniform(-2, 2)));
        assert_usable_grid(&c);
        assert_true(release_arrays());
    }
}

/* Noise of at most 0.1 on a steep plane, whose range would hide a swing of a thousand times that.
 * An interpolant stays within 0.2 of the plane on a curve, and within 0.4 on a grid. The spline may
 * leave its chords by four roughnesses, each at most 0.2. */
TEST(a_trend_hides_no_swing) {
    for (int trial = 0; trial < 90; trial++) {
        const chebport_int m = whole(20, 40), n = trial % 3 ? 1 : whole(6, 12);
        double *const x = points_of(EVEN, m), *const f = uniform_array(m * n, -0.1, 0.1);
        for (chebport_int k = 0; k < m * n; k++)
            f[k] += 10 * (x[k / n] + x[k % n]);
        const double s = (double)(m * n) * pow(10, uniform(-5, -3)), *const at = between(x, m);
        const smoothing_call c =
            n == 1 ? prepare_e02bef(&(samples){m, x, f, uniform_array(m, 1, 1)}, s, m + 4)
                   : prepare_e02dcf(&(grid_samples){m, n, x, x, f}, s, m + 4, n + 4);
        assert_int_equal(n == 1 ? run_e02bef(&c) : run_e02dcf(&c), 0);
        const chebport_int rows = 2 * (m - 1), columns = n == 1 ? 1 : 2 * (n - 1);
        const double *const values = n == 1 ? curve_values(*c.n, c.t[0], c.c, at, rows)
                                            : mesh_values(surface_of(&c), at, rows, at, columns);
        for (chebport_int k = 0; k < rows * columns; k++)
            assert_near(values[k], 10 * (at[k / columns] + (n == 1 ? 0 : at[k % columns])), 2);
        assert_true(release_arrays());
    }
}

/* Noise of at most 1e-5 beside a step of 1, or as a fraction of values that decay by e^15. The
 * roughness at the quiet end is at most 2e-5 or 0.008, and the bounds are 20 times that. */
TEST(large_values_elsewhere_hide_no_swing) {
    for (int trial = 0; trial < 400; trial++) {
        const chebport_int m = whole(170, 200), quiet = trial / 2 % 2 ? 0 : m - 3;
        const samples data = {m, points_of(EVEN, m), uniform_array(m, -1e-5, 1e-5),
                              uniform_array(m, 1, 1)};
        for (chebport_int i = 0; i < m; i++) {
            const double t = (double)(quiet == 0 ? i : m - 1 - i) / (double)m;
            data.w[i] = trial % 2 ? exp(-15 * t) : 1;
            data.y[i] = (data.y[i] + (trial % 2 || t > 0.5)) / data.w[i];
        }
        const smoothing_call c =
            prepare_e02bef(&data, (double)m * pow(10, uniform(-12.5, -11.5)), m + 4);
        assert_int_equal(run_e02bef(&c), 0);
        const double *const values = curve_values(*c.n, c.t[0], c.c, between(data.x + quiet, 3), 4);
        for (chebport_int k = 0; k < 4; k++) {
            const double *const y = data.y + quiet + k / 2;
            assert_near(values[k], y[0] + (k % 2 ? 0.7 : 0.3) * (y[1] - y[0]),
                        trial % 2 ? 0.16 : 4e-4);
        }
        assert_true(release_arrays());
    }
}

/* Dierckx's rules fill both directions, with a run so long that rounding can make the fit singular.
 * Room for the interpolant's knots must still be enough. */
TEST(a_full_grid_never_asks_for_more_knots) {
    for (chebport_int m = 30; m < 70; m++) {
        const chebport_int n = 5;
        double *const x = points_of(EVEN, m), *const f = uniform_array(m * n, 0, 0);
        for (chebport_int k = 0; k < m * n; k++)
            f[k] = (k / n % 2 ? -1 : 1) * pow(x[k / n] / (double)m, 3) * (double)(1 + k % n % 3) +
                   (double)(k * k % 101 - 50) * 1e-4;
        const smoothing_call c = prepare_e02dcf(&(grid_samples){m, n, x, x, f}, 1e-4, m + 4, n + 4);
        assert_usable_grid(&c);
        assert_true(release_arrays());
    }
}

/* A run of knots from an end of the long side would overflow. */
TEST(long_thin_grids) {
    for (int trial = 0; trial < 3; trial++) {
        const chebport_int mx = trial == 0 ? 1000 : 5, my = trial == 0 ? 4 : 1000;
        double *const f = uniform_array(mx * my, 0, 0);
        for (chebport_int k = 0; k < mx * my; k++) {
            const chebport_int steps = k / my + k % my;
            f[k] = cos(2.5 * (double)steps) * exp((trial == 1 ? 3e-3 : -3e-3) * (double)steps);
        }
        const grid_samples g = {mx, my, points_of(EVEN, mx), points_of(EVEN, my), f};
        const smoothing_call c =
            prepare_e02dcf(&g, add_level(f, mx * my, 1) / 100, trial == 2 ? 8 : mx + 4, my + 4);
        assert_usable_grid(&c);
        assert_true(release_arrays());
    }
}

/* So many knots could be smoothed only by a weight on their jumps that is beyond double. */
TEST(a_warm_start_with_a_much_larger_s) {
    const chebport_int m = 600;
    const samples data = {m, points_of(EVEN, m), ordinates_of(WAVE, m), uniform_array(m, 1, 1)};
    for (chebport_int i = 1; i < m; i++) { /* close steps act as many more points would */
        data.x[i] = data.x[i - 1] + (i > 100 && i < 500 ? 1e-4 : 1);
        data.y[i] = sin(data.x[i] / 20) + uniform(-0.1, 0.1);
    }
    smoothing_call c = prepare_e02bef(&data, 0.3, m + 4);
    assert_true(run_e02bef(&c) == 0 && *c.n > m / 2);
    c = warmed(&c, 20);
    assert_usable_curve(&data, &c);
    assert_in_range(*c.n, 9, 20);
}

/* With a knot on every third point, the least-squares spline is a local mean of the data. */
TEST(curves_on_given_knots) {
    for (int trial = 0; trial < 2 * SHAPES * LAYOUTS; trial++) {
        const chebport_int m = whole(12, 100), count = (m - 4) / 3;
        const samples data = {m, points_of((layout)(trial / SHAPES % LAYOUTS), m),
                              ordinates_of((shape)(trial % SHAPES), m), uniform_array(m, 1, 1)};
        add_level(data.y, m, trial / SHAPES);
        double *const inner = uniform_array(count, 0, 0);
        for (chebport_int j = 0; j < count; j++)
            inner[j] = data.x[3 * j + 3];
        const spline_build c = prepare_e02baf(&data, inner, count);
        assert_int_equal(run_e02baf(&c), 0);
        assert_squares(*c.ss, curve_values(c.ncap7, c.lamda, c.c, data.x, m), data.y, m);
        assert_at_most(curve_swing(&data, c.ncap7, c.lamda, c.c), 0.5);
        assert_true(release_arrays());
    }
}

typedef enum { WHOLE_LATTICE, WITH_A_HOLE, WITH_SITES_MISSING, ON_TWO_TRACKS, PATTERNS } pattern;

/* Sites of an n by n lattice from 0 to n - 1, each listed `repeats` times. */
static scattered_samples on_lattice(pattern kind, chebport_int n, chebport_int repeats,
                                    const double *f) {
    const chebport_int most = n * n * repeats;
    double *const x = uniform_array(most, 0, 0), *const y = uniform_array(most, 0, 0),
                  *const value = uniform_array(most, 0, 0);
    chebport_int m = 0;
    for (chebport_int k = 0; k < most; k++) {
        const chebport_int i = k / n % n, j = k % n, a = i - n / 2, b = j - n / 2;
        if ((kind == WITH_A_HOLE && a * a + b * b <= 4) ||
            (kind == WITH_SITES_MISSING && (i + 2 * j * j + i * j) % 7 == 0) ||
            (kind == ON_TWO_TRACKS && i != j && i + j != n - 1))
            continue;
        x[m] = (double)i;
        y[m] = (double)j;
        value[m++] = f[i * n + j];
    }
    return (scattered_samples){m, x, y, value, uniform_array(m, 1, 1)};
}

static void assert_squares_at_points(double reported, bicubic_spline s,
                                     const scattered_samples *p) {
    const bicubic_call c = prepare_e02def(&s, p->x, p->y, p->m);
    assert_int_equal(run_e02def(&c), 0);
    assert_squares(reported, c.ff, p->f, p->m);
}

/* Takes from v its component along each of `count` orthonormal vectors, twice. Returns |v|^2. */
static double project_out(double *v, const double *basis, chebport_int count, chebport_int m) {
    double squares = 0;
    for (chebport_int k = 0; k < 2 * count; k++) {
        const double *const q = basis + k % count * m;
        double product = 0;
        for (chebport_int i = 0; i < m; i++)
            product += q[i] * v[i];
        for (chebport_int i = 0; i < m; i++)
            v[i] -= product * q[i];
    }
    for (chebport_int i = 0; i < m; i++)
        squares += v[i] * v[i];
    return squares;
}

/* A sum of squares that is possible on the knots of s, by Gram and Schmidt's method with pivoting.
 * It leaves out columns that are within 1e-5 of the span of the others. */
static double possible_squares(bicubic_spline s, const scattered_samples *p) {
    const chebport_int terms = (s.px - 4) * (s.py - 4), m = p->m;
    double *const unit = uniform_array(terms, 0, 0), *const a = uniform_array(terms * m, 0, 0);
    double *const work = uniform_array(s.py, 0, 0), *const rest = uniform_array(m, 0, 0);
    chebport_int *const indices = temporary(s.py, sizeof *indices), rank = 0, ifail = 0;
    for (chebport_int j = 0; j < terms; j++) {
        unit[j] = 1;
        e02def_(&m, &s.px, &s.py, p->x, p->y, s.lamda, s.mu, unit, a + j * m, work, indices,
                &ifail);
        unit[j] = 0;
    }
    for (; rank < terms; rank++) {
        chebport_int pivot = rank;
        double largest = 0;
        for (chebport_int j = rank; j < terms; j++) {
            const double squares = project_out(a + j * m, a + larger(rank - 1, 0) * m, rank > 0, m);
            pivot = squares > largest ? j : pivot;
            largest = fmax(largest, squares);
        }
        if (largest < 1e-10)
            break;
        for (chebport_int i = 0; i < m; i++) {
            const double entry = a[pivot * m + i];
            a[pivot * m + i] = a[rank * m + i];
            a[rank * m + i] = entry / sqrt(largest);
        }
    }
    for (chebport_int i = 0; i < m; i++)
        rest[i] = p->f[i] - p->f[0];
    return project_out(rest, a, rank, m);
}

static panel_call on_even_knots(const scattered_samples *p, chebport_int n, chebport_int in_x,
                                chebport_int in_y) {
    double inner[2][16];
    for (chebport_int j = 0; j < 16; j++) {
        inner[0][j] = (double)((n - 1) * (j + 1)) / (double)(in_x + 1);
        inner[1][j] = (double)((n - 1) * (j + 1)) / (double)(in_y + 1);
    }
    return prepare_panels(p, inner[0], in_x, inner[1], in_y);
}

TEST(surfaces_on_given_knots_whatever_the_rank) {
    static const double fine_eps[] = {UNIT, 1e-30, 4.9e-310, 0, -1};
    for (int trial = 0; trial < 2 * SHAPES * PATTERNS; trial++) {
        const chebport_int n = whole(7, 10);
        double *const f = product_of_shapes((shape)(trial % SHAPES), n, (shape)whole(0, 5), n);
        add_level(f, n * n, trial / SHAPES);
        const scattered_samples p =
            on_lattice((pattern)(trial / SHAPES % PATTERNS), n, whole(1, 2), f);
        panel_call c = on_even_knots(&p, n, whole(0, 7), whole(0, 7));
        c.eps = fine_eps[trial % COUNT(fine_eps)];
        assert_int_equal(run_e02daf(&c), 0);
        const bicubic_spline s = {c.px, c.py, c.lamda, c.mu, c.c};
        assert_squares_at_points(*c.sigma, s, &p);
        assert_at_most(*c.sigma, 1.05 * possible_squares(s, &p) + 1e-9);
        assert_true(release_arrays());
    }
}

/* The data leave coefficients free, so between the sites the plane is followed only roughly. */
TEST(a_plane_on_repeated_sites) {
    double f[100];
    for (int k = 0; k < 100; k++)
        f[k] = 1 + floor(k / 10.0) + k % 10;
    const scattered_samples p = on_lattice(WITH_SITES_MISSING, 10, 2, f);
    const double *const at = between(points_of(EVEN, 10), 10);
    for (int trial = 0; trial < 2; trial++) {
        panel_call c = on_even_knots(&p, 10, 7, 7);
        c.eps = trial ? 4.9e-310 : UNIT;
        assert_true(run_e02daf(&c) == 0 && *c.sigma < 1e-18);
        const bicubic_spline s = {c.px, c.py, c.lamda, c.mu, c.c};
        assert_at_most(swing(range_of(f, 100), mesh_values(s, at, 18, at, 18), 18 * 18), 0.5);
    }
}

/* eps is relative to the mean square weight, so the rule removes the rows of all the other points.
 * And a coarse eps removes rows that carry the level of the ordinates. */
TEST(a_pinned_point_or_a_level_does_not_spoil_the_rest) {
    for (int trial = 0; trial < 8; trial++) {
        const scattered_samples p = noisy_scatter(trial % 2 ? 45 : 200);
        for (chebport_int i = 0; i < p.m; i++)
            ((double *)writable(p.f))[i] = p.x[i] * p.y[i] + (trial % 2 ? 1e7 : 0);
        ((double *)writable(p.w))[5] = trial % 2 ? 1 : 1e10;
        panel_call c = prepare_panels(&p, (double[]){1.5, 2, 2.5}, 3, (double[]){1.5, 2, 2.5}, 3);
        c.eps = trial % 2 ? 1e-6 : UNIT;
        assert_int_equal(run_e02daf(&c), 0);
        assert_at_most(*c.sigma, 1e-8);
    }
}

static void assert_usable_scatter(const smoothing_call *c) {
    const chebport_int ifail = run_e02ddf(c);
    assert_true(ifail == 0 || (3 <= ifail && ifail <= 5));
    assert_outcome(c, ifail, c->n[0] + c->n[1] == 16);
    assert_squares_at_points(*c->fp, surface_of(c), &c->p);
    if (ifail != 0)
        assert_at_most(*c->fp, 1.05 * possible_squares(surface_of(c), &c->p) + 1e-9);
}

TEST(smoothed_scattered_points) {
    for (int trial = 0; trial < SHAPES * PATTERNS; trial++) {
        const chebport_int n = whole(8, 10);
        double *const f = product_of_shapes((shape)(trial % SHAPES), n, (shape)whole(0, 5), n);
        const double total = add_level(f, n * n, trial + trial / SHAPES);
        const scattered_samples p = on_lattice((pattern)(trial / SHAPES), n, whole(1, 2), f);
        smoothing_call c = prepare_e02ddf(&p, total * pow(10, uniform(-4, -1)), 15, 15);
        assert_usable_scatter(&c);
        c = warmed(&c, c.s * pow(10, uniform(-3, 1)));
        assert_usable_scatter(&c);
        assert_true(release_arrays());
    }
}

/* As p changes, so does the rank, and fp then jumps over this s. */
TEST(scattered_points_on_a_line_get_no_warning_below_the_target) {
    double *const x = points_of(EVEN, 48), *const f = uniform_array(48, 0, 0);
    for (int i = 0; i < 48; i++) {
        x[i] /= 47;
        f[i] = cos(40 * x[i]);
    }
    const smoothing_call c =
        prepare_e02ddf(&(scattered_samples){48, x, x, f, uniform_array(48, 1, 1)}, 0.038, 14, 14);
    assert_usable_scatter(&c);
}

/* The reference promises no more than this: the points fill their rectangle, they resolve the
 * surface, and s is not below their noise, whose variance is 0.01/3. */
TEST(smoothed_scattered_points_that_fill_their_rectangle) {
    for (int trial = 0; trial < 12; trial++) {
        const chebport_int n = 14;
        const double rate = uniform(0.1, 0.5), turn = uniform(0.2, 0.6);
        double *const f = uniform_array(n * n, -0.1, 0.1);
        for (chebport_int k = 0; k < n * n; k++) {
            const chebport_int row = k / n;
            const double x = (double)row, y = (double)(k % n);
            f[k] += cos(turn * y) * (trial % 3 == 0   ? exp(-rate * x)
                                     : trial % 3 == 1 ? exp(rate * (x - 13))
                                                      : tanh(x - 20 * rate));
        }
        add_level(f, n * n, trial / 3);
        const scattered_samples p = on_lattice(WHOLE_LATTICE, n, 1, f);
        const smoothing_call c = prepare_e02ddf(&p, 0.004 * (double)p.m, 13, 13);
        assert_usable_scatter(&c);
        const double *const at = between(points_of(EVEN, n), n);
        assert_at_most(
            swing(range_of(f, n * n), mesh_values(surface_of(&c), at, 26, at, 26), 26 * 26), 0.5);
        assert_true(release_arrays());
    }
}

/* Precise values of a smooth surface, on a lattice whose inner sites may be displaced, and an s
 * that suits their noise. Dierckx's knots crowd where the surface bends most. */
TEST(crowded_knots_give_way_to_even_ones) {
    for (int trial = 0; trial < 60; trial++) {
        const chebport_int n = whole(9, 11);
        const double noise = pow(10, uniform(-3, -1)), last = (double)(n - 1);
        const scattered_samples p =
            on_lattice(WHOLE_LATTICE, n, 1, uniform_array(n * n, -noise, noise));
        double *const x = writable(p.x), *const y = writable(p.y), *const f = writable(p.f);
        for (chebport_int k = 0; k < p.m; k++) {
            x[k] += trial % 2 && 0 < x[k] && x[k] < last ? uniform(-0.3, 0.3) : 0;
            y[k] += trial % 2 && 0 < y[k] && y[k] < last ? uniform(-0.3, 0.3) : 0;
            f[k] += exp(-5 * x[k] / last) * cos(9 * y[k] / last);
        }
        const smoothing_call c = prepare_e02ddf(&p, (double)p.m * noise * noise / 2, 16, 16);
        assert_usable_scatter(&c);
        const double *const at = between(points_of(EVEN, n), n);
        const chebport_int side = 2 * (n - 1);
        assert_near(*c.fp, c.s, c.s / 1000);
        assert_at_most(
            swing(range_of(f, p.m), mesh_values(surface_of(&c), at, side, at, side), side * side),
            0.6);
        assert_true(release_arrays());
    }
}

RUN_CASES(CASE(smoothed_curves), CASE(a_damped_oscillation_in_either_direction),
          CASE(smoothed_grids), CASE(a_trend_hides_no_swing),
          CASE(large_values_elsewhere_hide_no_swing), CASE(a_full_grid_never_asks_for_more_knots),
          CASE(long_thin_grids), CASE(a_warm_start_with_a_much_larger_s),
          CASE(curves_on_given_knots), CASE(surfaces_on_given_knots_whatever_the_rank),
          CASE(a_plane_on_repeated_sites), CASE(a_pinned_point_or_a_level_does_not_spoil_the_rest),
          CASE(smoothed_scattered_points),
          CASE(scattered_points_on_a_line_get_no_warning_below_the_target),
          CASE(smoothed_scattered_points_that_fill_their_rectangle),
          CASE(crowded_knots_give_way_to_even_ones))
