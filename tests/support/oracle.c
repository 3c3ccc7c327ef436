#include "oracle.h"

#include <math.h>

static big *bigs(chebport_int count) { return temporary(count, sizeof(big)); }

big *exact_copy(const double *values, chebport_int count) {
    big *const copy = bigs(count);
    for (chebport_int i = 0; i < count; i++)
        copy[i] = big_of(values[i]);
    return copy;
}

static big half_width(double xmin, double xmax) {
    return big_times(big_sub(big_of(xmax), big_of(xmin)), 0.5);
}

big exact_normalised(double x, double xmin, double xmax) {
    return big_sub(big_div(big_sub(big_of(x), big_of(xmin)), half_width(xmin, xmax)), big_of(1));
}

big exact_value(const big *a, chebport_int terms, big t) {
    const big two_t = big_times(t, 2);
    big sum = big_times(a[0], 0.5), before = big_of(1), chebyshev = t;
    for (chebport_int j = 1; j < terms; j++) {
        sum = big_add(sum, big_mul(chebyshev, a[j]));
        const big next = big_sub(big_mul(chebyshev, two_t), before);
        before = chebyshev;
        chebyshev = next;
    }
    return sum;
}

big *exact_derivative(const big *a, chebport_int terms) {
    big *const d = bigs(terms + 1);
    for (chebport_int j = terms - 1; j > 0; j--)
        d[j - 1] = big_add(d[j + 1], big_times(a[j], 2 * (double)j));
    return d;
}

/* The classical table of divided differences, in the order given, then nested multiplication. */
big *exact_interpolant(const hermite *p) {
    const chebport_int n = p->n;
    big *const z = bigs(n), *const taylor = bigs(n), *const c = bigs(n), *const a = bigs(n + 2);
    chebport_int *const first = temporary(n, sizeof *first);
    for (chebport_int i = 0, j = 0; i < p->m; i++) {
        big factor = big_of(1);
        for (chebport_int k = 0; k <= p->ip[i]; k++, j++) {
            first[j] = j - k;
            z[j] = exact_normalised(p->x[i], p->xmin, p->xmax);
            taylor[j] = big_times(factor, p->y[j]);
            c[j] = taylor[j - k];
            factor = big_div(big_mul(factor, half_width(p->xmin, p->xmax)), big_of((double)k + 1));
        }
    }
    for (chebport_int k = 1; k < n; k++)
        for (chebport_int j = n - 1; j >= k; j--)
            c[j] = first[j] == first[j - k]
                       ? taylor[first[j] + k]
                       : big_div(big_sub(c[j], c[j - 1]), big_sub(z[j], z[j - k]));
    for (chebport_int k = n - 1; k >= 0; k--) {
        big below = a[1];
        for (chebport_int j = 0; j < n - k; j++) {
            const big here = a[j];
            a[j] = big_sub(big_times(big_add(below, a[j + 1]), 0.5), big_mul(here, z[k]));
            below = here;
        }
        a[0] = big_add(a[0], big_times(c[k], 2));
    }
    return a;
}

/* cos(pi/n) is the root of T(n-1) - T(n+1) nearest 1; the secant method finds it. */
big *exact_cosines(chebport_int n) {
    big *const table = bigs(2 * n + 1);
    big t = big_of(cos(PI / (double)n)), last_t = big_sub(t, big_of(0x1p-40)),
        last_value = big_of(0);
    for (int step = 0; step < 7; step++) {
        table[0] = big_of(1);
        table[1] = step == 0 ? last_t : t;
        for (chebport_int j = 2; j <= 2 * n; j++)
            table[j] = big_sub(big_mul(big_times(table[1], 2), table[j - 1]), table[j - 2]);
        const big value = big_sub(table[n - 1], table[n + 1]), rise = big_sub(value, last_value);
        if (step > 0 && rise.sign != 0 && n > 1) {
            const big next = big_sub(t, big_div(big_mul(value, big_sub(t, last_t)), rise));
            last_t = t;
            t = next;
        }
        last_value = value;
    }
    return table;
}

big *exact_cosine_transform(const double *f, chebport_int n) {
    const big *const cosine = exact_cosines(n);
    big *const values = exact_copy(f, n + 1), *const a = bigs(n + 1);
    values[0] = big_times(values[0], 0.5);
    values[n] = big_times(values[n], 0.5);
    for (chebport_int j = 0; j <= n; j++) {
        for (chebport_int r = 0; r <= n; r++)
            a[j] = big_add(a[j], big_mul(cosine[j * r % (2 * n)], values[r]));
        a[j] = big_div(a[j], big_of((double)n * (j < n ? 0.5 : 1)));
    }
    return a;
}

exact_report exact_assessment(const hermite *p, const double *a, chebport_int terms) {
    const exact_report report = {temporary(p->n, sizeof(double)), temporary(p->n, sizeof(double)),
                                 temporary(p->n, sizeof(double))};
    const big *series = exact_copy(a, terms);
    big size = big_of(0), power = big_of(1);
    for (chebport_int k = 0; k <= top_order(p); k++) {
        big sum = big_of(0);
        for (chebport_int j = 0; j < terms; j++)
            sum = big_add(sum, big_abs(series[j]));
        size = big_max(size, sum);
        double norm = 0, count = 0;
        for (chebport_int i = 0, j = k; i < p->m; j += p->ip[i++] + 1) {
            if (p->ip[i] < k)
                continue;
            const big t = exact_normalised(p->x[i], p->xmin, p->xmax);
            const big residual = big_sub(big_times(power, p->y[j]), exact_value(series, terms, t));
            report.residual[j] = big_ratio(residual, power);
            report.scale[j] = big_ratio(size, power);
            norm = hypot(norm, big_ratio(residual, size));
            count++;
        }
        report.ratio[k] = norm / sqrt(count) / (8 * UNIT);
        series = exact_derivative(series, terms);
        power = big_mul(power, half_width(p->xmin, p->xmax));
    }
    return report;
}

void add_square(big *form, const big *row, chebport_int terms, big weight) {
    for (chebport_int i = 0; i <= terms; i++) {
        const big weighted = row[i].sign != 0 ? big_mul(row[i], weight) : row[i];
        for (chebport_int j = 0; j <= terms && weighted.sign != 0; j++)
            if (row[j].sign != 0)
                form[i * (terms + 1) + j] =
                    big_add(form[i * (terms + 1) + j], big_mul(weighted, row[j]));
    }
}

/* The k-th derivative of each term of a series at t. */
static void fill_row(big *row, chebport_int terms, big t, chebport_int k) {
    big *const lower = bigs(terms + 1);
    for (chebport_int order = 0; order <= k; order++) {
        for (chebport_int j = 0; j < terms; j++) {
            lower[j] = row[j];
            if (j < 2)
                row[j] = j == order ? big_of(1) : j > order ? t : big_of(0);
            else
                row[j] = big_sub(
                    big_times(
                        big_add(big_mul(t, row[j - 1]), big_times(lower[j - 1], (double)order)), 2),
                    row[j - 2]);
        }
    }
    row[0] = big_times(row[0], 0.5);
}

/* Goodnight's sweep: it leaves the inverse, the solution and the least sum in the form. */
static void sweep(big *form, chebport_int order, chebport_int k) {
    big *const pivot_row = form + k * order;
    const big inverse = big_div(big_of(1), pivot_row[k]);
    pivot_row[k] = big_of(1);
    for (chebport_int j = 0; j < order; j++)
        pivot_row[j] = big_mul(pivot_row[j], inverse);
    for (big *row = form; row < form + order * order; row += order) {
        const big multiple = row[k];
        for (chebport_int j = 0; j < order && row != pivot_row; j++)
            row[j] = big_sub(j == k ? big_of(0) : row[j], big_mul(multiple, pivot_row[j]));
    }
}

exact_fit exact_least_squares(const samples *data, double xmin, double xmax, chebport_int terms,
                              const hermite *constraints, const double *factor,
                              chebport_int factor_terms) {
    const chebport_int order = terms + 1;
    big *const form = bigs(order * order), *const row = bigs(order);
    for (chebport_int i = 0; i < data->m; i++) {
        const big t = exact_normalised(data->x[i], xmin, xmax);
        fill_row(row, terms, t, 0);
        for (chebport_int j = 0; j < terms && factor != NULL; j++)
            row[j] =
                big_mul(row[j], exact_value(exact_copy(factor, factor_terms), factor_terms, t));
        row[terms] = big_of(data->y[i]);
        add_square(form, row, terms, big_times(big_of(data->w[i]), data->w[i]));
    }
    /* A constraint is a point of overwhelming weight. */
    for (chebport_int i = 0, j = 0; constraints != NULL && i < constraints->m; i++) {
        big power = big_of(1);
        for (chebport_int k = 0; k <= constraints->ip[i]; k++) {
            fill_row(row, terms, exact_normalised(constraints->x[i], xmin, xmax), k);
            row[terms] = big_times(power, constraints->y[j++]);
            add_square(form, row, terms, big_of(0x1p250));
            power = big_mul(power, half_width(xmin, xmax));
        }
    }
    return exact_minimum(form, terms);
}

exact_fit exact_minimum(big *form, chebport_int terms) {
    const chebport_int order = terms + 1;
    for (chebport_int k = 0; k < terms; k++)
        sweep(form, order, k);
    const exact_fit fit = {bigs(terms), bigs(terms), fabs(big_to_double(form[order * order - 1]))};
    for (chebport_int j = 0; j < terms; j++) {
        fit.a[j] = form[j * order + terms];
        fit.variance[j] = form[j * order + j];
    }
    return fit;
}

double *exact_residuals(const samples *data, double xmin, double xmax, const double *a,
                        chebport_int stride, chebport_int terms) {
    big *const series = bigs(terms);
    double *const residuals = temporary(data->m, sizeof *residuals);
    for (chebport_int j = 0; j < terms; j++)
        series[j] = big_of(a[j * stride]);
    for (chebport_int i = 0; i < data->m; i++) {
        const big value = exact_value(series, terms, exact_normalised(data->x[i], xmin, xmax));
        residuals[i] = fabs(data->w[i]) * big_to_double(big_sub(big_of(data->y[i]), value));
    }
    return residuals;
}

double exact_sensitivity(const hermite *p) {
    const chebport_int n = p->n, steps = 4 * n;
    double *const sums = temporary(steps + 1, sizeof *sums), greatest = 0;
    for (chebport_int j = 0; j < n; j++) {
        double *const alone = temporary(n, sizeof *alone), *const a = temporary(n, sizeof *a);
        hermite cardinal = *p;
        alone[j] = p->y[j];
        cardinal.y = alone;
        const big *const exact = exact_interpolant(&cardinal);
        for (chebport_int k = 0; k < n; k++)
            a[k] = big_to_double(exact[k]);
        for (chebport_int r = 0; r <= steps; r++) {
            double value = a[0] / 2;
            for (chebport_int k = 1; k < n; k++)
                value += a[k] * cos(PI * (double)(k * r) / (double)steps);
            sums[r] += fabs(value);
            greatest = fmax(greatest, sums[r]);
        }
    }
    return greatest;
}

double error_units(const double *got, chebport_int stride, const big *truth, chebport_int count) {
    big worst = big_of(0), largest = worst;
    for (chebport_int j = 0; j < count; j++) {
        if (!isfinite(got[j * stride]))
            return HUGE_VAL;
        worst = big_max(worst, big_abs(big_sub(big_of(got[j * stride]), truth[j])));
        largest = big_max(largest, big_abs(truth[j]));
    }
    return big_ratio(worst, largest) / UNIT;
}
