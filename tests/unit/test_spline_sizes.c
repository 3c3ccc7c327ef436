/* The splines at sizes just below, at and above each block length and threshold in the library.
 * The 600-bit oracle is too slow for these sizes, so the results are judged in double, against the
 * definition of a B-spline and the equations that characterise each fit. */
#include "check.h"

/* A derivative of the B-splines first to first + 3, which are those that are not 0 at a place. */
typedef struct {
    chebport_int first;
    double b[4];
} basis;

/* The recurrence of Cox and de Boor, whose last steps each differentiate once. */
static basis basis_at(const double *t, chebport_int knots, double x, int derivative) {
    chebport_int first = 0;
    while (first + 8 < knots && t[first + 4] <= x)
        first++;
    double b[5] = {0, 0, 0, 1, 0};
    for (int degree = 1; degree <= 3; degree++) {
        for (int k = 3 - degree; k < 4; k++) {
            const double *const u = t + first + k;
            const bool differentiates = degree + derivative > 3;
            const double rise = differentiates ? degree : x - u[0],
                         fall = differentiates ? -degree : u[degree + 1] - x;
            b[k] = (b[k] != 0 ? rise * b[k] / (u[degree] - u[0]) : 0) +
                   (b[k + 1] != 0 ? fall * b[k + 1] / (u[degree + 1] - u[1]) : 0);
        }
    }
    return (basis){first, {b[0], b[1], b[2], b[3]}};
}

static basis *bases_at(const double *t, chebport_int knots, const double *x, chebport_int count,
                       int derivative) {
    basis *const at = temporary(count, sizeof *at);
    for (chebport_int i = 0; i < count; i++)
        at[i] = basis_at(t, knots, x[i], derivative);
    return at;
}

static double curve_value(const double *c, basis at) {
    double sum = 0;
    for (int k = 0; k < 4; k++)
        sum += at.b[k] * c[at.first + k];
    return sum;
}

static double surface_value(const bicubic_spline *s, basis in_x, basis in_y) {
    double sum = 0;
    for (int k = 0; k < 4; k++)
        sum += in_x.b[k] * curve_value(s->c + (in_x.first + k) * (s->py - 4), in_y);
    return sum;
}

/* Adds a multiple of the products of the B-splines at a place to a vector of coefficients. */
static void add_products(double *c, chebport_int py, basis in_x, basis in_y, double multiple) {
    for (int k = 0; k < 16; k++)
        c[(in_x.first + k / 4) * (py - 4) + in_y.first + k % 4] +=
            multiple * in_x.b[k / 4] * in_y.b[k % 4];
}

static double largest_of(const double *v, chebport_int count) {
    return largest_difference(v, 1, temporary(count, sizeof *v), count);
}

/* The knots of equal pieces from 1 to 3. The inner ones start at element 4. */
static double *even_knots(chebport_int pieces) {
    double *const t = temporary(pieces + 7, sizeof *t);
    for (chebport_int j = 0; j < pieces + 7; j++)
        t[j] = 1 + 2 * (double)smaller(larger(j - 3, 0), pieces) / (double)pieces;
    return t;
}

/* Increasing, from 1 to 3. */
static double *places(chebport_int count) {
    double *const x = noisy_samples(count, 1, 3).x;
    x[0] = 1;
    x[count - 1] = 3;
    return x;
}

/* Places are located 32 at a time, by a scan if they span at most 21 pieces. */
static const chebport_int place_counts[] = {1, 7, 8, 9, 31, 32, 33, 63, 64, 65, 97},
                          piece_counts[] = {1, 2, 20, 21, 22, 150};

TEST(batches_of_values_of_a_curve) {
    for (int trial = 0; trial < 2 * COUNT(place_counts) * COUNT(piece_counts); trial++) {
        const chebport_int m = place_counts[trial / 2 % COUNT(place_counts)],
                           pieces = piece_counts[trial / 2 / COUNT(place_counts)];
        const double *const t = even_knots(pieces), *const c = uniform_array(pieces + 3, -1, 1),
                            *const x = trial % 2 ? places(m) : uniform_array(m, 1, 3);
        const own_spline_call call = {prepare_spline(t, pieces + 7, c), 0, m, x, 0, output(m)};
        assert_int_equal(run_chebport_spline_eval_many(&call), 0);
        /* With slopes of 0, each piece of a Hermite curve is a multiple of 3 s^2 - 2 s^3. */
        const samples table = {pieces + 1, writable(t + 3), writable(c), NULL};
        const monotone_call hermite_curve =
            prepare_monotone(&table, uniform_array(pieces + 1, 0, 0), x, m);
        assert_int_equal(run_e01bff(&hermite_curve), 0);
        for (chebport_int i = 0; i < m; i++) {
            const basis at = basis_at(t, pieces + 7, x[i], 0);
            const chebport_int j = at.first;
            const double s = (x[i] - t[j + 3]) / (t[j + 4] - t[j + 3]);
            assert_near(call.y[i], curve_value(c, at), 1e-14);
            assert_near(hermite_curve.pf[i], c[j] + (c[j + 1] - c[j]) * s * s * (3 - 2 * s), 1e-14);
        }
        assert_true(release_arrays());
    }
}

static bicubic_spline random_surface(chebport_int x_pieces, chebport_int y_pieces) {
    return (bicubic_spline){x_pieces + 7, y_pieces + 7, even_knots(x_pieces), even_knots(y_pieces),
                            uniform_array((x_pieces + 3) * (y_pieces + 3), -1, 1)};
}

TEST(scattered_values_of_a_surface) {
    for (int trial = 0; trial < COUNT(place_counts) * COUNT(piece_counts); trial++) {
        const chebport_int m = place_counts[trial % COUNT(place_counts)];
        const bicubic_spline s = random_surface(piece_counts[trial % COUNT(piece_counts)],
                                                piece_counts[trial / COUNT(place_counts)]);
        const bicubic_call c = prepare_e02def(&s, places(m), uniform_array(m, 1, 3), m);
        assert_int_equal(run_e02def(&c), 0);
        for (chebport_int i = 0; i < m; i++)
            assert_near(c.ff[i],
                        surface_value(&s, basis_at(s.lamda, s.px, c.x[i], 0),
                                      basis_at(s.mu, s.py, c.y[i], 0)),
                        1e-14);
        assert_true(release_arrays());
    }
}

/* A mesh is taken in strips of 128 y and blocks of 32 x. Successive x may share a piece, or skip
 * fewer or more than the four rows of coefficients that are kept. */
TEST(meshes_and_their_derivatives) {
    static const chebport_int sizes[][2] = {{31, 127}, {32, 128}, {33, 129}, {65, 31}, {9, 32},
                                            {64, 33},  {5, 256},  {7, 257},  {34, 161}};
    for (int trial = 0; trial < 5 * COUNT(sizes); trial++) {
        const chebport_int mx = sizes[trial / 5][0], my = sizes[trial / 5][1];
        const chebport_int x_pieces = piece_counts[1 + trial % 5],
                           y_pieces = piece_counts[trial % 6];
        const bicubic_spline s = random_surface(x_pieces, y_pieces);
        bicubic_call c = prepare_mesh(&s, places(mx), mx, places(my), my);
        const int nux = trial % 5 == 0 ? 0 : trial % 3, nuy = trial % 5 == 0 ? 0 : trial / 3 % 3;
        c.nux = nux;
        c.nuy = nuy;
        assert_int_equal(nux + nuy > 0 ? run_e02dhf(&c) : run_e02dff(&c), 0);
        const basis *const in_x = bases_at(s.lamda, s.px, c.x, mx, nux), *const in_y =
                                                                             bases_at(s.mu, s.py,
                                                                                      c.y, my, nuy);
        const double size = pow(3 * (double)x_pieces, nux) * pow(3 * (double)y_pieces, nuy);
        for (chebport_int i = 0; i < mx * my; i++)
            assert_near(c.ff[i], surface_value(&s, in_x[i / my], in_y[i % my]), 1e-14 * size);
        assert_true(release_arrays());
    }
}

/* Lines go a vector at a time, where the workspace has room for that. */
TEST(interpolants_of_curves_and_grids) {
    for (chebport_int trial = 0; trial < 66; trial++) {
        const chebport_int few = 4 + trial % 15, many = 4 + trial;
        const grid_samples g = trial % 2 ? noisy_grid(few, many) : noisy_grid(many, few);
        const e01daf_call c = prepare_e01daf(&g);
        const spline_build curve =
            prepare_e01baf(&(samples){g.my, writable(g.y), writable(g.f), NULL});
        assert_true(run_e01daf(&c) == 0 && run_e01baf(&curve) == 0);
        const bicubic_spline s = {g.mx + 4, g.my + 4, c.lamda, c.mu, c.c};
        const basis *const in_x = bases_at(s.lamda, s.px, g.x, g.mx, 0), *const in_y =
                                                                             bases_at(s.mu, s.py,
                                                                                      g.y, g.my, 0);
        for (chebport_int i = 0; i < g.mx * g.my; i++)
            assert_near(surface_value(&s, in_x[i / g.my], in_y[i % g.my]), g.f[i], 1e-14);
        for (chebport_int j = 0; j < g.my; j++)
            assert_near(curve_value(curve.c, in_y[j]), g.f[j], 1e-14);
        assert_true(release_arrays());
    }
}

/* The order of a table is checked by vectors, from both ends to the middle. */
TEST(disorder_is_found_at_every_position) {
    for (chebport_int n = 2; n <= 35; n++) {
        const samples data = noisy_samples(n, 1, 3);
        monotone_call c = prepare_monotone(&data, NULL, data.x, 1);
        assert_int_equal(run_e01bef(&c), 0);
        for (chebport_int i = 0; i < n && n > 2 && (n - 1) % 8 < 4; i++)
            assert_near(c.d[i], big_to_double(exact_monotone_slope(data.x, data.y, n, i)), 1e-12);
        c.x = data.x;
        for (chebport_int i = 1; i < n; i++) {
            const double kept = data.x[i];
            data.x[i] = data.x[i - 1];
            assert_int_equal(run_e01bef(&c), 2);
            data.x[i] = kept;
        }
        assert_true(release_arrays());
    }
}

/* A least-squares residual is orthogonal to every B-spline. The points of a piece are taken 64 at
 * a time, and those with over 64 times the usual weight are taken singly. */
TEST(least_squares_curves) {
    static const chebport_int counts[] = {4, 7, 8, 9, 63, 64, 65, 127, 128, 129};
    for (int trial = 0; trial < 3 * COUNT(counts); trial++) {
        const chebport_int pieces = 3, m = pieces * counts[trial / 3];
        const samples data = noisy_samples(m, 1, 3);
        for (chebport_int i = 0; i < m; i++) {
            data.x[i] = 1 + 2 * (double)i / (double)(m - 1);
            data.w[i] *= trial % 3 > 0 && i % 31 < trial % 3 ? ldexp(1, (int)whole(5, 9)) : 1;
        }
        const spline_build c = prepare_e02baf(&data, even_knots(pieces) + 4, pieces - 1);
        assert_int_equal(run_e02baf(&c), 0);
        double gradient[6] = {0}, squares = 0;
        for (chebport_int i = 0; i < m; i++) {
            const basis at = basis_at(c.lamda, c.ncap7, data.x[i], 0);
            const double residual = data.w[i] * (data.y[i] - curve_value(c.c, at));
            squares += residual * residual;
            for (int k = 0; k < 4; k++)
                gradient[at.first + k] += data.w[i] * residual * at.b[k];
        }
        assert_at_most(largest_of(gradient, 6), 1e-13 * pow(largest_of(data.w, m), 2));
        assert_near(*c.ss, squares, 1e-10 * squares);
        assert_true(release_arrays());
    }
}

/* What a surface leaves of its data. */
typedef struct {
    double squares;
    double against_b_splines; /* the largest weighted product of the residual with one of those */
    double against_powers;    /* the same for the 16 powers (x - 2)^i (y - 2)^j */
} misfit;

static misfit misfit_of(const bicubic_spline *s, const scattered_samples *p) {
    const chebport_int terms = (s->px - 4) * (s->py - 4);
    double *const gradient = temporary(terms, sizeof *gradient), moments[16] = {0}, squares = 0;
    basis in_x = {0, {0}};
    for (chebport_int i = 0; i < p->m; i++) {
        if (i == 0 || p->x[i] != p->x[i - 1])
            in_x = basis_at(s->lamda, s->px, p->x[i], 0);
        const basis in_y = basis_at(s->mu, s->py, p->y[i], 0);
        const double residual = p->w[i] * (p->f[i] - surface_value(s, in_x, in_y));
        const double u = p->x[i] - 2, v = p->y[i] - 2;
        squares += residual * residual;
        add_products(gradient, s->py, in_x, in_y, p->w[i] * residual);
        add_products(moments, 8, (basis){0, {1, u, u * u, u * u * u}},
                     (basis){0, {1, v, v * v, v * v * v}}, p->w[i] * residual);
    }
    return (misfit){squares, largest_of(gradient, terms), largest_of(moments, 16)};
}

static panel_call on_even_panels(const scattered_samples *p, chebport_int x_pieces,
                                 chebport_int y_pieces) {
    return prepare_panels(p, even_knots(x_pieces) + 4, x_pieces - 1, even_knots(y_pieces) + 4,
                          y_pieces - 1);
}

static bicubic_spline spline_of(const panel_call *c) {
    return (bicubic_spline){c->px, c->py, c->lamda, c->mu, c->c};
}

/* The light points of a panel are taken 32 at a time, and so are the heavy ones. They leave up to
 * 16 rows, which join the band in as large blocks as the workspace allows. Residuals are summed 256
 * at a time. Each row here has the pieces in x and y, and the light and heavy points of a panel. */
TEST(least_squares_surfaces) {
    static const chebport_int shapes[][4] = {
        {2, 2, 31, 0},  {2, 2, 32, 0},  {2, 2, 33, 0},  {1, 2, 63, 0},
        {2, 2, 64, 0},  {2, 1, 65, 0},  {1, 1, 255, 0}, {1, 1, 257, 0},
        {3, 2, 40, 31}, {2, 3, 40, 32}, {2, 2, 64, 33}, {3, 3, 70, 65},
        {2, 9, 15, 0},  {9, 2, 16, 1},  {5, 14, 17, 0}, {12, 12, 9, 2}};
    for (int trial = 0; trial < COUNT(shapes); trial++) {
        const chebport_int *const shape = shapes[trial], panels = shape[0] * shape[1];
        const scattered_samples p = noisy_scatter(panels * (shape[2] + shape[3]));
        double *const x = writable(p.x), *const y = writable(p.y), *const w = writable(p.w);
        for (chebport_int i = 0; i < p.m; i++) {
            const chebport_int row = i % panels / shape[1], column = i % shape[1];
            x[i] = 1 + 2 * ((double)row + uniform(0, 1)) / (double)shape[0];
            y[i] = 1 + 2 * ((double)column + uniform(0, 1)) / (double)shape[1];
            w[i] *= i / panels >= shape[2] && i % panels % 5 == 0 ? 1000 : 1;
        }
        panel_call c = on_even_panels(&p, shape[0], shape[1]);
        assert_true(run_e02daf(&c) == 0 && *c.rank == c.nc);
        const bicubic_spline s = spline_of(&c);
        const misfit left = misfit_of(&s, &p);
        assert_at_most(left.against_b_splines, 1e-12 * pow(largest_of(w, p.m), 2));
        assert_near(*c.sigma, left.squares, 1e-9 * left.squares);
        assert_true(release_arrays());
    }
}

/* Each site of a lattice, twice over, with weights from 0.5 to 1 that its two points share. */
static scattered_samples doubled_lattice(chebport_int mx, chebport_int my) {
    const scattered_samples p = noisy_scatter(2 * mx * my);
    double *const x = writable(p.x), *const y = writable(p.y), *const w = writable(p.w);
    for (chebport_int i = 0; i < p.m; i++) {
        const chebport_int row = i / 2 / my, column = i / 2 % my;
        x[i] = 1 + 2 * (double)row / (double)(mx - 1);
        y[i] = 1 + 2 * (double)column / (double)(my - 1);
        w[i] = w[i - i % 2];
    }
    return p;
}

/* A combination of the rows of the problem is the solution of least norm for its own values. The
 * lattice has too few lines in x, in y or in both, so that dropped rows travel far down the band.
 */
TEST(deficient_surfaces_have_least_norm) {
    static const chebport_int shapes[][4] = {{2, 2, 2, 2},   {8, 5, 5, 20},  {5, 12, 18, 7},
                                             {12, 16, 7, 9}, {18, 2, 7, 12}, {10, 5, 5, 20},
                                             {10, 15, 5, 7}};
    for (int trial = 0; trial < COUNT(shapes); trial++) {
        const chebport_int *const shape = shapes[trial], px = shape[0] + 7, py = shape[1] + 7;
        const scattered_samples p = doubled_lattice(shape[2], shape[3]);
        double *const want = temporary((px - 4) * (py - 4), sizeof *want), *const f = writable(p.f);
        const bicubic_spline s = {px, py, even_knots(shape[0]), even_knots(shape[1]), want};
        const basis *const in_x = bases_at(s.lamda, px, p.x, p.m, 0), *const in_y = bases_at(
                                                                          s.mu, py, p.y, p.m, 0);
        double squares = 0;
        for (chebport_int i = 0; i < p.m; i++)
            add_products(want, py, in_x[i], in_y[i], uniform(-1, 1));
        for (chebport_int i = 0; i < p.m; i++) {
            f[i] = surface_value(&s, in_x[i], in_y[i]) + (i % 2 ? 0.125 : -0.125);
            squares += p.w[i] * p.w[i] / 64;
        }
        panel_call c = on_even_panels(&p, shape[0], shape[1]);
        c.eps = 1e-20;
        assert_int_equal(run_e02daf(&c), 0);
        assert_int_equal(*c.rank, smaller(px - 4, shape[2]) * smaller(py - 4, shape[3]));
        assert_at_most(largest_difference(c.c, 1, want, c.nc), 1e-11);
        assert_near(*c.sigma, squares, 1e-10 * squares);
        assert_true(release_arrays());
    }
}

/* With fewer points than coefficients, random points make the problem ill-conditioned. The fit must
 * still pass through them, to within the rounding of its coefficients. */
TEST(deficient_surfaces_pass_through_their_points) {
    for (int trial = 0; trial < 12; trial++) {
        const scattered_samples p = noisy_scatter(40 + 2 * trial);
        panel_call c = on_even_panels(&p, trial % 2 ? 4 : 9, trial % 2 ? 9 : 4);
        c.eps = 1e-28;
        assert_int_equal(run_e02daf(&c), 0);
        const bicubic_spline s = spline_of(&c);
        assert_at_most(sqrt(misfit_of(&s, &p).squares / (double)p.m),
                       4 * UNIT * largest_of(c.c, c.nc));
        assert_true(release_arrays());
    }
}

static double dot(const double *u, const double *v, chebport_int count) {
    double sum = 0;
    for (chebport_int i = 0; i < count; i++)
        sum += u[i] * v[i];
    return sum;
}

/* dl(j) is the squared distance of column j from the columns before it that were kept, which
 * Gram-Schmidt finds too. Returns how many are kept. */
static chebport_int verify_dl(const panel_call *c) {
    const chebport_int m = c->p.m;
    double *const columns = temporary(m * c->nc, sizeof *columns);
    for (chebport_int i = 0; i < m; i++) {
        double *const row = temporary(c->nc, sizeof *row);
        add_products(row, c->py, basis_at(c->lamda, c->px, c->p.x[i], 0),
                     basis_at(c->mu, c->py, c->p.y[i], 0), c->p.w[i]);
        for (chebport_int j = 0; j < c->nc; j++)
            columns[j * m + i] = row[j];
    }
    chebport_int kept = 0;
    for (chebport_int j = 0; j < c->nc; j++) {
        const double *const column = columns + j * m, square = dot(column, column, m);
        const double dl = square / (dot(c->p.w, c->p.w, m) / (double)m);
        assert_near(c->dl[j], dl, 1e-9 * dl);
        kept += dl >= c->eps;
        for (chebport_int k = j + 1; k < c->nc && dl >= c->eps; k++) {
            const double multiple = dot(column, columns + k * m, m) / square;
            for (chebport_int i = 0; i < m; i++)
                columns[k * m + i] -= multiple * column[i];
        }
    }
    return kept;
}

TEST(the_rank_follows_eps_across_a_wide_band) {
    for (int trial = 0; trial < 6; trial++) {
        const scattered_samples p = noisy_scatter(200);
        panel_call c = on_even_panels(&p, trial % 2 ? 3 : 7, trial % 2 ? 8 : 2);
        c.eps = trial < 2 ? 0.03 : trial < 4 ? 0.1 : 0.3;
        assert_int_equal(run_e02daf(&c), 0);
        assert_int_equal(*c.rank, verify_dl(&c));
        assert_true(*c.rank < c.nc);
        /* An eps equal to the least dl keeps its row, and the next double above does not. */
        c.eps = 0;
        assert_true(run_e02daf(&c) == 0 && *c.rank == c.nc);
        c.eps = HUGE_VAL;
        for (chebport_int j = 0; j < c.nc; j++)
            c.eps = fmin(c.eps, c.dl[j]);
        assert_true(run_e02daf(&c) == 0 && *c.rank == c.nc);
        c.eps = nextafter(c.eps, HUGE_VAL);
        assert_true(run_e02daf(&c) == 0 && *c.rank == c.nc - 1);
        assert_true(release_arrays());
    }
}

/* Polynomials have no jumps to smooth, so the residual of a smoothing spline is orthogonal to them.
 */
static void verify_smoothing(const smoothing_call *c, const scattered_samples *p) {
    const misfit left = misfit_of(&(bicubic_spline){c->n[0], c->n[1], c->t[0], c->t[1], c->c}, p);
    assert_near(*c->fp, c->s, 1e-3 * c->s);
    assert_near(*c->fp, left.squares, 1e-6 * left.squares);
    assert_at_most(left.against_powers, 1e-11 * largest_of(c->c, (c->n[0] - 4) * (c->n[1] - 4)));
}

/* On a high level, the residuals of the last fit are summed again in double-double. */
static double level_of(int trial) { return trial % 2 ? 0x1p21 : 0; }

/* Lines are taken 64 at a time: first those of the data, and then one for each B-spline in x. The
 * detail lies on the first lines, on the last or on all, so that no pass can be left out of a sum.
 */
TEST(smoothed_grids) {
    static const chebport_int sizes[][2] = {{31, 63}, {32, 64}, {33, 65}, {12, 128}, {12, 129},
                                            {63, 20}, {65, 20}, {90, 34}, {140, 12}};
    for (int trial = 0; trial < 3 * COUNT(sizes); trial++) {
        const grid_samples g = noisy_grid(sizes[trial / 3][0], sizes[trial / 3][1]);
        double *const f = writable(g.f), detail = 0;
        for (chebport_int k = 0; k < g.mx * g.my; k++) {
            const chebport_int i = k / g.my, j = k % g.my, line = g.mx > g.my ? i : j;
            const bool is_rough =
                trial % 3 == 2 || (trial % 3 == 0 ? line : larger(g.mx, g.my) - 1 - line) < 4;
            const double wave = is_rough ? cos(1.3 * (double)i) * cos(0.9 * (double)j) : 0;
            f[k] = level_of(trial) + g.x[i] * g.y[j] + wave;
            detail += wave * wave;
        }
        const smoothing_call c = prepare_e02dcf(&g, detail / 2000, g.mx + 4, g.my + 4);
        const scattered_samples p = points_of_grid(&g);
        assert_int_equal(run_e02dcf(&c), 0);
        verify_smoothing(&c, &p);
        assert_true(release_arrays());
    }
}

/* With too few knots allowed, the result is the least-squares spline on exactly that many. Those
 * knots are then enough for an s just above its fp. */
TEST(least_squares_grids) {
    static const chebport_int sizes[][4] = {
        {80, 63, 67, 9}, {80, 64, 68, 9}, {80, 65, 69, 12}, {40, 129, 34, 84}, {150, 12, 133, 9}};
    for (int trial = 0; trial < COUNT(sizes); trial++) {
        const grid_samples g = noisy_grid(sizes[trial][0], sizes[trial][1]);
        const smoothing_call c = prepare_e02dcf(&g, 1e-6, sizes[trial][2], sizes[trial][3]);
        const scattered_samples p = points_of_grid(&g);
        assert_true(run_e02dcf(&c) == 4 && c.n[0] == c.nest[0] && c.n[1] == c.nest[1]);
        const misfit left = misfit_of(&(bicubic_spline){c.n[0], c.n[1], c.t[0], c.t[1], c.c}, &p);
        assert_at_most(left.against_b_splines, 1e-11);
        assert_near(*c.fp, left.squares, 1e-6 * left.squares);
        const smoothing_call looser = warmed(&c, 1.02 * left.squares);
        assert_int_equal(run_e02dcf(&looser), 0);
        verify_smoothing(&looser, &p);
        assert_true(release_arrays());
    }
}

/* Residuals are summed 256 at a time. */
static const chebport_int point_counts[] = {255, 256, 257, 513, 1000};

TEST(smoothed_scattered_points) {
    for (int trial = 0; trial < 2 * COUNT(point_counts); trial++) {
        const scattered_samples p = noisy_scatter(point_counts[trial / 2]);
        double *const f = writable(p.f);
        for (chebport_int i = 0; i < p.m; i++)
            f[i] += level_of(trial);
        const smoothing_call c = prepare_e02ddf(&p, 0.003 * (double)p.m, 18, 18);
        assert_int_equal(run_e02ddf(&c), 0);
        verify_smoothing(&c, &p);
        assert_true(release_arrays());
    }
}

TEST(smoothed_curves) {
    for (int trial = 0; trial < 2 * COUNT(point_counts); trial++) {
        const samples data = noisy_samples(point_counts[trial / 2], 1, 3);
        for (chebport_int i = 0; i < data.m; i++)
            data.y[i] = level_of(trial) + sin(9 * data.x[i]) + uniform(-0.1, 0.1);
        const smoothing_call c = prepare_e02bef(&data, 0.001 * (double)data.m, data.m + 4);
        assert_int_equal(run_e02bef(&c), 0);
        double moments[4] = {0}, squares = 0;
        for (chebport_int i = 0; i < data.m; i++) {
            const basis at = basis_at(c.t[0], c.n[0], data.x[i], 0);
            const double residual = data.w[i] * (data.y[i] - curve_value(c.c, at));
            squares += residual * residual;
            for (int k = 0; k < 4; k++)
                moments[k] += data.w[i] * residual * pow(data.x[i] - 2, k);
        }
        assert_near(*c.fp, c.s, 1e-3 * c.s);
        assert_near(*c.fp, squares, 1e-6 * squares);
        assert_at_most(largest_of(moments, 4), 1e-11 * largest_of(data.y, data.m));
        assert_true(release_arrays());
    }
}

RUN_CASES(CASE(batches_of_values_of_a_curve), CASE(scattered_values_of_a_surface),
          CASE(meshes_and_their_derivatives), CASE(interpolants_of_curves_and_grids),
          CASE(disorder_is_found_at_every_position), CASE(least_squares_curves),
          CASE(least_squares_surfaces), CASE(deficient_surfaces_have_least_norm),
          CASE(deficient_surfaces_pass_through_their_points),
          CASE(the_rank_follows_eps_across_a_wide_band), CASE(smoothed_grids),
          CASE(least_squares_grids), CASE(smoothed_scattered_points), CASE(smoothed_curves))
