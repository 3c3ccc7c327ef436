#include "smoothing_oracle.h"

static int directions(const plain_smoothing *o) { return o->p.y != NULL ? 2 : 1; }
static chebport_int terms_of(const plain_smoothing *o, int d) {
    return d < directions(o) ? o->n[d] - 4 : 1;
}
static double place(const plain_smoothing *o, int d, chebport_int i) {
    return d == 0 ? o->p.x[i] : o->p.y != NULL ? o->p.y[i] : 0;
}

static big *unit_row(const plain_smoothing *o, int d, chebport_int j) {
    big *const row = temporary(terms_of(o, d), sizeof *row);
    row[j] = big_of(1);
    return row;
}

static big *data_row(const plain_smoothing *o, int d, double at) {
    return d < directions(o) ? exact_b_splines(o->t[d], o->n[d], at, at == o->t[d][o->n[d] - 1], 0)
                             : unit_row(o, d, 0);
}

static big *jump_row(const plain_smoothing *o, int d, chebport_int knot, double p) {
    const double *const t = o->t[d], h = (t[o->n[d] - 1] - t[0]) / (double)(o->n[d] - 7);
    big *const row = exact_b_splines(t, o->n[d], t[knot], false, 3);
    const big *const before = exact_b_splines(t, o->n[d], t[knot], true, 3);
    for (chebport_int j = 0; j < terms_of(o, d); j++)
        row[j] = big_times(big_sub(row[j], before[j]), h * h * h / 6 / p);
    return row;
}

static chebport_int position(const plain_smoothing *o, chebport_int k) {
    const chebport_int columns = terms_of(o, 1);
    return o->x_varies_fastest ? k % columns * terms_of(o, 0) + k / columns : k;
}

static big *product_row(const plain_smoothing *o, const big *in_x, const big *in_y, double f) {
    const chebport_int columns = terms_of(o, 1), terms = terms_of(o, 0) * columns;
    big *const row = temporary(terms + 1, sizeof *row);
    for (chebport_int k = 0; k < terms; k++)
        if (in_x[k / columns].sign != 0)
            row[position(o, k)] = big_mul(in_x[k / columns], in_y[k % columns]);
    row[terms] = big_of(f);
    return row;
}

/* On a grid a jump row meets every row of the other direction, and elsewhere every coefficient. */
static void add_jumps(const plain_smoothing *o, big *form, int d, double p) {
    const chebport_int terms = terms_of(o, 0) * terms_of(o, 1);
    const bool is_grid = o->axis[1] != NULL;
    const chebport_int plain = is_grid ? o->points[1 - d] : terms_of(o, 1 - d);
    const big *jumps[MOST_ORACLE_KNOTS];
    for (chebport_int k = 0; k < o->n[d] - 8; k++)
        jumps[k] = jump_row(o, d, k + 4, p);
    for (chebport_int j = 0; j < plain + (is_grid && d == 0 ? o->n[1] - 8 : 0); j++) {
        const big *const other = j >= plain ? jump_row(o, 1, j - plain + 4, p)
                                 : is_grid  ? data_row(o, 1 - d, o->axis[1 - d][j])
                                            : unit_row(o, 1 - d, j);
        for (chebport_int k = 0; k < o->n[d] - 8; k++)
            add_square(form,
                       product_row(o, d == 0 ? jumps[k] : other, d == 0 ? other : jumps[k], 0),
                       terms, big_of(1));
    }
}

/* Returns the mean diagonal of the Cholesky factor. */
static double solve(big *form, chebport_int terms, big *c) {
    const chebport_int order = terms + 1;
    double sum = 0;
    for (chebport_int k = 0; k < terms; k++) {
        sum += sqrt(big_to_double(form[k * order + k]));
        for (chebport_int i = k + 1; i < terms; i++) {
            const big factor = big_div(form[k * order + i], form[k * order + k]);
            for (chebport_int j = i; j < order && factor.sign != 0; j++)
                form[i * order + j] =
                    big_sub(form[i * order + j], big_mul(factor, form[k * order + j]));
        }
    }
    for (chebport_int k = terms - 1; k >= 0; k--) {
        big rest = form[k * order + terms];
        for (chebport_int j = k + 1; j < terms; j++)
            rest = big_sub(rest, big_mul(form[k * order + j], c[j]));
        c[k] = big_div(rest, form[k * order + k]);
    }
    return sum / (double)terms;
}

static void take_knots(plain_smoothing *o, chebport_int terms) {
    if (directions(o) == 2 && o->n[0] != o->n[1])
        o->x_varies_fastest = o->n[0] < o->n[1];
    big *const form = temporary((terms + 1) * (terms + 1), sizeof *form);
    o->rows = temporary(o->p.m, sizeof(void *));
    for (chebport_int i = 0; i < o->p.m; i++) {
        o->rows[i] = product_row(o, data_row(o, 0, place(o, 0, i)), data_row(o, 1, place(o, 1, i)),
                                 o->p.f[i]);
        add_square(form, o->rows[i], terms, big_times(big_of(o->p.w[i]), o->p.w[i]));
    }
    o->form = form;
}

/* The first fit on any knots has an infinite p. It returns the first p of a search. */
static double fit(plain_smoothing *o, double p) {
    const chebport_int terms = terms_of(o, 0) * terms_of(o, 1), size = (terms + 1) * (terms + 1);
    if (isinf(p))
        take_knots(o, terms);
    const big *const *const rows = o->rows;
    big *const form = memcpy(temporary(size, sizeof *form), o->form, (size_t)size * sizeof *form),
               *const c = temporary(terms, sizeof *c);
    for (int d = 0; d < directions(o) && !isinf(p); d++)
        add_jumps(o, form, d, p);
    const double mean_diagonal = solve(form, terms, c);
    o->c = temporary(terms, sizeof *o->c);
    o->squares = temporary(o->p.m, sizeof *o->squares);
    o->fp = 0;
    for (chebport_int k = 0; k < terms; k++)
        o->c[k] = big_to_double(c[position(o, k)]);
    for (chebport_int i = 0; i < o->p.m; i++) {
        big residual = rows[i][terms];
        for (chebport_int k = 0; k < terms; k++)
            if (rows[i][k].sign != 0)
                residual = big_sub(residual, big_mul(rows[i][k], c[k]));
        o->fp += o->squares[i] = pow(o->p.w[i] * big_to_double(residual), 2);
    }
    return o->axis[1] != NULL ? 1 : 1 / mean_diagonal;
}

static void search(plain_smoothing *o, double s, double p) {
    double p1 = 0, f1 = o->theta0 - s, p3 = INFINITY, f3 = o->fp - s;
    bool tests_left = true, tests_right = true;
    for (int trial = 0; trial < 20; trial++) {
        fit(o, p);
        const double p2 = p, f2 = o->fp - s, tolerance = s / 1000;
        if (fabs(f2) < tolerance)
            return;
        if (tests_right && f2 <= f3 + tolerance) {
            p = p2 / 25 > p1 ? p2 / 25 : 0.1 * p2 + 0.9 * p1;
        } else {
            tests_right &= f2 >= 0;
            if (tests_left && f2 >= f1 - tolerance) {
                p = 25 * p2 < p3 ? 25 * p2 : 0.9 * p3 + 0.1 * p2;
            } else { /* a p + b - d f = p f at the three, by Cramer's rule */
                tests_left &= f2 <= 0;
                const double h1 = f1 * (f2 - f3), h2 = f2 * (f3 - f1), h3 = f3 * (f1 - f2);
                p = isinf(p3) ? -(p2 * h1 + p1 * h2) / h3
                              : -(p2 * p3 * h1 + p1 * p3 * h2 + p1 * p2 * h3) /
                                    (p1 * h1 + p2 * h2 + p3 * h3);
            }
        }
        *(f2 < 0 ? &p3 : &p1) = p2;
        *(f2 < 0 ? &f3 : &f1) = f2;
    }
}

static void insert(double *array, chebport_int count, chebport_int at, double value) {
    memmove(array + at + 1, array + at, (size_t)(count - at) * sizeof *array);
    array[at] = value;
}

static chebport_int count_between(const plain_smoothing *o, int d, double low, double high) {
    chebport_int count = 0;
    for (chebport_int i = 0; i < o->points[d]; i++)
        count += low < o->axis[d][i] && o->axis[d][i] < high;
    return count;
}

static void add_on_points(plain_smoothing *o, int d) {
    double *const t = o->t[d], score[MOST_ORACLE_KNOTS] = {0};
    for (chebport_int i = 0; i < o->p.m; i++) {
        const double at = place(o, d, i);
        for (chebport_int j = 3; j < o->n[d] - 4; j++)
            if (t[j] <= at && at <= t[j + 1])
                score[j] += o->squares[i] /
                            ((at == t[j] && j > 3) || (at == t[j + 1] && j < o->n[d] - 5) ? 2 : 1);
    }
    for (chebport_int k = 0; k < o->batch[d] && o->n[d] < o->nest[d]; k++) {
        chebport_int best = 0;
        for (chebport_int j = 3; j < o->n[d] - 4; j++)
            if (count_between(o, d, t[j], t[j + 1]) > 0 && (best == 0 || score[j] > score[best]))
                best = j;
        const chebport_int q = count_between(o, d, t[best], t[best + 1]), before = q / 2;
        insert(score, o->n[d], best + 1, score[best] * (double)(q - before - 1) / (double)q);
        score[best] = score[best] * (double)before / (double)q;
        insert(t, o->n[d], best + 1,
               o->axis[d][count_between(o, d, -INFINITY, t[best]) + before + 1]);
        o->n[d]++;
    }
    if (directions(o) == 1 && o->n[0] == o->p.m + 4)
        memcpy(t + 4, o->p.x + 2, (size_t)(o->p.m - 4) * sizeof *t);
}

static bool add_batch(plain_smoothing *o, double s) {
    chebport_int k[2] = {1, 1};
    if (o->last >= 0)
        o->gain[o->last] = o->theta - o->fp;
    for (int d = 0; d < directions(o); d++) {
        const double old = (double)o->batch[d], wanted = o->gain[d] > s / 1000
                                                             ? floor(old * (o->fp - s) / o->gain[d])
                                                             : 2 * old;
        if (o->n[d] > 8)
            k[d] = (chebport_int)fmin(2 * old, fmax(wanted, fmax(1, floor(old / 2))));
    }
    int d = directions(o) == 1 ? 0 : k[0] != k[1] ? k[1] < k[0] : o->last == 0;
    d = directions(o) == 2 && o->n[d] == o->nest[d] ? 1 - d : d;
    if (o->n[d] == o->nest[d])
        return false;
    o->batch[d] = k[d];
    o->last = d;
    o->theta = o->fp;
    add_on_points(o, d);
    return true;
}

static bool add_anywhere(plain_smoothing *o) {
    double best = 0, knot = 0;
    chebport_int best_d = 0, best_j = 0;
    for (int d = 0; d < 2; d++) {
        const double *const t = o->t[d];
        for (chebport_int j = 3; j < o->n[d] - 4 && o->n[d] < o->nest[d]; j++) {
            double score = 0, moment = 0;
            for (chebport_int i = 0; i < o->p.m; i++) {
                const double at = place(o, d, i),
                             square = t[j] <= at && (at < t[j + 1] || j == o->n[d] - 5)
                                          ? o->squares[i]
                                          : 0;
                score += square;
                moment += square * at;
            }
            const double mean = moment / score, ratio = (mean - t[j]) / (t[j + 1] - mean);
            if (score > best && 0.1 <= ratio && ratio <= 10)
                best = score, knot = mean, best_d = d, best_j = j;
        }
    }
    if (best > 0)
        insert(o->t[best_d], o->n[best_d]++, best_j + 1, knot);
    return best > 0;
}

static void start_cold(plain_smoothing *o) {
    for (int d = 0; d < directions(o); d++) {
        o->n[d] = 8;
        for (chebport_int i = 0; i < o->p.m; i++)
            for (int j = 0; j < 8; j++)
                o->t[d][j] =
                    i == 0 ? place(o, d, 0) : (j < 4 ? fmin : fmax)(o->t[d][j], place(o, d, i));
    }
    o->last = -1;
}

bool smooth_plainly(plain_smoothing *o, double s) {
    o->x_varies_fastest = false;
    if (s >= o->theta0 || terms_of(o, 0) * terms_of(o, 1) == (directions(o) == 1 ? 4 : 16)) {
        start_cold(o);
        fit(o, INFINITY);
        o->theta0 = o->fp;
    }
    double first_p = fit(o, INFINITY);
    while (o->fp >= s + s / 1000) {
        if (!(o->axis[0] != NULL ? add_batch(o, s) : add_anywhere(o)))
            return false;
        first_p = fit(o, INFINITY);
    }
    if (o->fp <= s - s / 1000 && o->theta0 > s)
        search(o, s, first_p);
    return true;
}
