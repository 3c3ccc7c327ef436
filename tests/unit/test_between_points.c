/* Each polynomial fit and each interpolant, judged between its points and as a caller evaluates it,
 * on data that decay, grow, step, alternate or sit on a high level, and on points with a gap. */
#include "check.h"

enum { DECAY, GROWTH, STEP, ALTERNATION, OFFSET, FAMILIES };
enum { EVEN, CROWDED_ENDS, GRADED, GAP, LAYOUTS };
enum { TRIALS = FAMILIES * LAYOUTS };

static int layout_of(int trial) { return trial / FAMILIES; }

/* On points from -1 to 1, with weights of 1. CROWDED_ENDS gives the Chebyshev points. */
static samples problem(int trial, chebport_int m) {
    const samples data = {m, uniform_array(m, 0, 0), uniform_array(m, 0, 0),
                          uniform_array(m, 1, 1)};
    const double rate = uniform(2, 8), edge = uniform(0.2, 0.8);
    for (chebport_int i = 0; i < m; i++) {
        const double s = (double)i / (double)(m - 1), ringing = cos(2.5 * (double)i);
        const double x[] = {2 * s - 1, -cos(PI * s), 2 * s * s - 1, s < 0.5 ? s - 1 : s};
        const double y[] = {100 * exp(-rate * s) * ringing, exp(rate * s), s > edge, i % 2 ? 1 : -1,
                            101325 + sin(rate * s) + uniform(-0.1, 0.1)};
        data.x[i] = x[layout_of(trial)];
        data.y[i] = y[trial % FAMILIES];
    }
    return data;
}

/* One place in each of the m - 1 gaps, with so few bits that it maps to t without rounding. */
static double *between(const samples *data) {
    double *const at = uniform_array(data->m - 1, 0.3, 0.7);
    for (chebport_int i = 0; i + 1 < data->m; i++)
        at[i] = round(0x1p30 * (data->x[i] + at[i] * (data->x[i + 1] - data->x[i]))) * 0x1p-30;
    return at;
}

/* The modulus of the data, and their centre and half their range. */
typedef struct {
    double size, centre, radius;
} spread;

static spread spread_of(const samples *data) {
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (chebport_int i = 0; i < data->m; i++) {
        low = fmin(low, data->y[i]);
        high = fmax(high, data->y[i]);
    }
    return (spread){fmax(-low, high), (low + high) / 2, (high - low) / 2};
}

/* A linear method that keeps constants stays within its Lebesgue constant times the radius. */
#define assert_tame(value, of, lebesgue) assert_near(value, (of).centre, (lebesgue) * (of).radius)

static double by_e02akf(const double *a, chebport_int stride, chebport_int terms, double x) {
    double value;
    e02akc(terms - 1, -1, 1, a, stride, x, &value, NAGERR_DEFAULT);
    return value;
}

static double exact_at(const big *a, chebport_int terms, double x) {
    return big_to_double(exact_value(a, terms, big_of(x)));
}

static double moduli_of(const big *a, chebport_int terms) {
    double sum = 0;
    for (chebport_int k = 0; k < terms; k++)
        sum += fabs(big_to_double(a[k]));
    return sum;
}

/* On the Chebyshev points the Lebesgue constant is at most 1 + (2/pi) log m. On others the exact
 * interpolant may swing, and the routines must then add nothing to that. */
TEST(polynomial_interpolants) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const bool is_chebyshev = layout_of(trial) == CROWDED_ENDS;
        const chebport_int m = is_chebyshev ? whole(30, 40) : whole(6, 14);
        const samples data = problem(trial, m);
        const spread range = spread_of(&data);
        const hermite p = hermite_of(-1, 1, m, data.x, temporary(m, sizeof m), data.y);
        const e01aef_call series = prepare_e01aef(&p);
        const series_call transform = prepare_series(data.y, m, 1, m, 1, -1, 1);
        assert_true(run_e01aef(&series) == 0 && run_e02aff(&transform) == 0);
        const big *const exact = exact_interpolant(&p);
        const double *const at = between(&data),
                            tolerance = (6 + 2 * sqrt((double)m)) * UNIT * moduli_of(exact, m);
        for (chebport_int i = 0; i + 1 < m; i++) {
            const double want = exact_at(exact, m, at[i]);
            const aitken_call table = prepare_e01aaf(data.x, data.y, m - 1, at[i]);
            assert_int_equal(run_e01aaf(&table), 0);
            const double by_table = table.c[m * (m - 1) / 2 - 1];
            assert_near(by_e02akf(series.a, 1, m, at[i]), want, tolerance);
            assert_near(by_table, want, is_chebyshev ? 32 * UNIT * range.size : 1e-10 * range.size);
            if (is_chebyshev) { /* e02aff takes its values from 1 down to -1 */
                assert_near(by_e02akf(transform.out, 1, m, -at[i]), want, 1e-13 * range.size);
                assert_tame(by_table, range, 1 + 2 / PI * log((double)m));
            }
        }
        assert_true(release_arrays());
    }
}

/* The fit of the top degree follows the exact one, and meets its constraints if it has any. */
static void verify_fit(const fit_call *c, const samples *data, const hermite *fixed, bool is_tame) {
    const chebport_int terms = c->kplus1;
    const big *const exact = exact_least_squares(data, -1, 1, terms, fixed, NULL, 0).a;
    const double *const a = c->a + terms - 1, *const at = between(data);
    const double tolerance = 1e-12 * moduli_of(exact, terms);
    for (chebport_int i = 0; i + 1 < data->m; i++) {
        const double value = by_e02akf(a, terms, terms, at[i]);
        assert_near(value, exact_at(exact, terms, at[i]), tolerance);
        if (is_tame)
            assert_tame(value, spread_of(data), 2);
    }
    for (chebport_int i = 0; fixed != NULL && i < fixed->m; i++)
        assert_near(by_e02akf(a, terms, terms, fixed->x[i]), fixed->y[i], tolerance / 100);
}

static hermite ends_of(const samples *data) {
    static const double ends[] = {-1, 1};
    static const chebport_int orders[] = {0, 0};
    double *const y = uniform_array(2, data->y[0], data->y[0]);
    y[1] = data->y[data->m - 1];
    return hermite_of(-1, 1, 2, ends, orders, y);
}

/* The reference advises a degree of at most 2 sqrt(m) on evenly spaced points. */
TEST(least_squares_curves) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const samples data = problem(trial, whole(25, 35));
        const hermite fixed = ends_of(&data);
        const fit_call free_fit = prepare_e02adf(&data, 11, 11),
                       held_fit = prepare_e02agf(&data, &fixed, 11, 11);
        assert_true(run_e02adf(&free_fit) == 0 && run_e02agf(&held_fit) == 0);
        verify_fit(&free_fit, &data, NULL, layout_of(trial) <= CROWDED_ENDS);
        verify_fit(&held_fit, &data, &fixed, layout_of(trial) <= CROWDED_ENDS);
        assert_true(release_arrays());
    }
}

/* At a degree far too high for the points, the coefficients are huge and cancel. s must show that.
 */
TEST(s_is_what_a_caller_finds_at_every_degree) {
    enum { M = 80, TERMS = 70 };
    double worst = 0;
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
        const samples data = problem(trial / 2, M);
        const hermite fixed = ends_of(&data);
        const fit_call c = trial % 2 ? prepare_e02agf(&data, &fixed, TERMS, TERMS)
                                     : prepare_e02adf(&data, TERMS, TERMS);
        assert_int_equal(trial % 2 ? run_e02agf(&c) : run_e02adf(&c), 0);
        const double rounding = 256 * UNIT * spread_of(&data).size;
        for (chebport_int terms = 3; terms <= TERMS; terms++) {
            double squares = 0;
            for (int i = 0; i < M; i++)
                squares += pow(by_e02akf(c.a + terms - 1, TERMS, terms, data.x[i]) - data.y[i], 2);
            const double found = sqrt(squares / (double)(M + 2 * (trial % 2) - terms));
            worst = fmax(worst, (found - rounding) / c.s[terms - 1]);
        }
        assert_true(release_arrays());
    }
    print_message("figure: e02akf finds up to %.2g times s\n", worst);
    assert_at_most(worst, 4);
}

/* If every line has the same points, the fit to u(x) v(y) is the product of the fits to u and v. */
TEST(polynomial_surfaces) {
    enum { MX = 16, MY = 9, K = 7, L = 5 };
    for (int trial = 0; trial < TRIALS; trial++) {
        const samples u = problem(trial, MX), v = problem((7 * trial + 3) % TRIALS, MY);
        const lines data = {MY,
                            temporary(MY, sizeof(chebport_int)),
                            v.x,
                            uniform_array(MY, -1, -1),
                            uniform_array(MY, 1, 1),
                            noisy_samples(MX * MY, -1, 1)};
        for (int i = 0; i < MX * MY; i++) {
            data.m[i / MX] = MX;
            data.points.x[i] = u.x[i % MX];
            data.points.y[i] = u.y[i % MX] * v.y[i / MX];
            data.points.w[i] = 1;
        }
        const e02caf_call c = prepare_e02caf(&data, K, L);
        assert_int_equal(run_e02caf(&c), 0);
        const big *const in_x = exact_least_squares(&u, -1, 1, K + 1, NULL, NULL, 0).a,
                         *const in_y = exact_least_squares(&v, -1, 1, L + 1, NULL, NULL, 0).a;
        e02cbf_call line = prepare_e02cbf(c.a, K, L, between(&u), MX - 1);
        line.y = between(&v)[trial % (MY - 1)];
        assert_int_equal(run_e02cbf(&line), 0);
        for (int i = 0; i < MX - 1; i++)
            assert_near(line.ff[i],
                        exact_at(in_x, K + 1, line.x[i]) * exact_at(in_y, L + 1, line.y),
                        1e-12 * moduli_of(in_x, K + 1) * moduli_of(in_y, L + 1));
        assert_true(release_arrays());
    }
}

static double by_horner(const minimax_call *c, double x) {
    volatile double value = 0; /* so that no product is fused */
    for (chebport_int k = c->m; k >= 0; k--) {
        value *= x;
        value += c->a[k];
    }
    return value;
}

/* No fit is worse than the best constant, so at the points it lies within twice the radius. */
TEST(minimax_polynomials) {
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
        const samples data = problem(trial / 2, whole(64, 80));
        const spread range = spread_of(&data);
        const minimax_call c = prepare_e02alf(&data, trial % 6 > 0 ? whole(3, 12) : whole(30, 45));
        assert_int_equal(run_e02alf(&c), 0);
        verify_e02acf(&c);
        assert_at_most(fabs(*c.ref), 1.05 * range.radius);
        const double *const at = between(&data);
        for (chebport_int i = 0; i < data.m; i++)
            assert_near(by_horner(&c, data.x[i]), data.y[i], 2 * fabs(*c.ref));
        for (chebport_int i = 0; i + 1 < data.m && c.m <= 12 && layout_of(trial / 2) != GAP; i++)
            assert_tame(by_horner(&c, at[i]), range, 2.5);
        assert_true(release_arrays());
    }
}

TEST(monotone_cubics_stay_between_their_neighbours) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const samples data = problem(trial, whole(5, 200));
        const monotone_call c = prepare_monotone(&data, NULL, between(&data), data.m - 1);
        assert_true(run_e01bef(&c) == 0 && run_e01bff(&c) == 0);
        for (chebport_int i = 0; i < c.m; i++)
            assert_true(fmin(c.f[i], c.f[i + 1]) <= c.pf[i] && c.pf[i] <= fmax(c.f[i], c.f[i + 1]));
        assert_true(release_arrays());
    }
}

/* The values of e01baf's spline at one place in each gap, checked against the exact interpolant. On
 * evenly spaced points its Lebesgue constant is below 2. */
static double *spline_between(int trial, const samples *data, const double *at) {
    const spline_build c = prepare_e01baf(data);
    assert_int_equal(run_e01baf(&c), 0);
    const big *const exact = exact_spline_fit(data, c.lamda, c.ncap7).a;
    spline_call value = prepare_spline(c.lamda, c.ncap7, c.c);
    double *const values = temporary(data->m - 1, sizeof *values);
    for (chebport_int i = 0; i + 1 < data->m; i++) {
        value.x = at[i];
        assert_int_equal(run_e02bbf(&value), 0);
        values[i] = value.value;
        assert_near(values[i], big_to_double(exact_spline_value(c.lamda, c.ncap7, exact, at[i])),
                    1e-14 * spread_of(data).size);
        if (layout_of(trial) == EVEN)
            assert_tame(values[i], spread_of(data), 2);
    }
    return values;
}

/* The interpolant of u(x) v(y) is the product of those of u and v. */
TEST(interpolating_splines) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const int other = (7 * trial + 3) % TRIALS;
        const samples u = problem(trial, whole(8, 14)), v = problem(other, whole(4, 7));
        const double *const x = between(&u), *const y = between(&v);
        const double *const in_x = spline_between(trial, &u, x), *const in_y =
                                                                     spline_between(other, &v, y);
        double *const f = temporary(u.m * v.m, sizeof *f);
        for (chebport_int i = 0; i < u.m * v.m; i++)
            f[i] = u.y[i / v.m] * v.y[i % v.m];
        const e01daf_call c = prepare_e01daf(&(grid_samples){u.m, v.m, u.x, v.x, f});
        assert_int_equal(run_e01daf(&c), 0);
        const bicubic_spline s = {u.m + 4, v.m + 4, c.lamda, c.mu, c.c};
        const bicubic_call mesh = prepare_mesh(&s, x, u.m - 1, y, v.m - 1);
        assert_int_equal(run_e02dff(&mesh), 0);
        for (chebport_int i = 0; i < mesh.mx * mesh.my; i++)
            assert_near(mesh.ff[i], in_x[i / mesh.my] * in_y[i % mesh.my],
                        1e-13 * spread_of(&u).size * spread_of(&v).size);
        assert_true(release_arrays());
    }
}

RUN_CASES(CASE(polynomial_interpolants), CASE(least_squares_curves),
          CASE(s_is_what_a_caller_finds_at_every_degree), CASE(polynomial_surfaces),
          CASE(minimax_polynomials), CASE(monotone_cubics_stay_between_their_neighbours),
          CASE(interpolating_splines))
