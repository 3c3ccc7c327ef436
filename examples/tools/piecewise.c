/* With ifail = 0 the library itself stops the program on an error. */
#include "piecewise.h"

#include <math.h>
#include <stdlib.h>

static double *column(const row *rows, size_t count, size_t position) {
    double *const values = allocate(count, sizeof *values);
    for (size_t i = 0; i < count; i++)
        values[i] = rows[i].cell[position];
    return values;
}

/* The worst errors in the data alternate in sign, so the spline through those bounds the change. */
static bool report_spline_growth(chebport_int m, const double *x, const double *y) {
    double *const worst = allocate((size_t)m, sizeof *worst), size = 0, change = 0;
    for (chebport_int i = 0; i < m; i++)
        size = fmax(size, fabs(y[i]));
    for (chebport_int i = 0; i < m && size > 0; i++)
        worst[i] = (i % 2 ? -1 : 1) * fabs(y[i]) / size;
    Nag_Spline s;
    e01bac(m, x, worst, &s, NAGERR_DEFAULT);
    for (chebport_int i = 0; i < 4 * (m - 1); i++) {
        double value;
        e02bbc(grid_point(x[i / 4], x[i / 4 + 1], i % 4, 5), &value, &s, NAGERR_DEFAULT);
        change = is_nan(value) ? HUGE_VAL : fmax(change, fabs(value));
    }
    free(worst);
    free_spline(&s);
    return report_growth("spline", change * size, size,
                         "Some x are nearly repeated, or the steps differ wildly. Merge such rows, "
                         "or use\n--method monotone.");
}

bool print_spline(const row *rows, size_t count, long points) {
    if (count < 4)
        stop("a spline needs at least four rows; use --method polynomial or monotone");
    double *const x = column(rows, count, 0), *const y = column(rows, count, 1);
    const bool is_sound = report_spline_growth((chebport_int)count, x, y);
    Nag_Spline s;
    e01bac((chebport_int)count, x, y, &s, NAGERR_DEFAULT);
    if (points > 0)
        printf("# x, y, y', y''\n");
    else
        print_knots(&s);
    for (long i = 0; i < points; i++) {
        const double at = grid_point(x[0], x[count - 1], i, points);
        double derivatives[4];
        e02bcc(Nag_RightDerivs, at, derivatives, &s, NAGERR_DEFAULT);
        print_row(at, derivatives, 3);
    }
    free(x);
    free(y);
    free_spline(&s);
    return is_sound;
}

/* The table's own slopes if every row has one, and otherwise ones that keep its shape. */
static double *slopes_of(const row *rows, chebport_int n, const double *x, const double *f) {
    for (chebport_int i = 1; i < n; i++)
        if (rows[i].count != rows[0].count)
            stop("line %ld has a slope but line %ld has none; give one on every row or on none",
                 rows[rows[i].count > 2 ? i : 0].line, rows[rows[i].count > 2 ? 0 : i].line);
    if (rows[0].count > 2) {
        printf("# the curve is monotone only if the slopes allow\n");
        return column(rows, (size_t)n, 2);
    }
    double *const d = allocate((size_t)n, sizeof *d);
    chebport_int ifail = 0;
    e01bef_(&n, x, f, d, &ifail);
    return d;
}

void print_monotone(const row *rows, size_t count, long points) {
    if (count < 2)
        stop("a monotone cubic needs at least two rows");
    const chebport_int n = (chebport_int)count, m = points > 0 ? (chebport_int)points : n;
    double *const x = column(rows, count, 0), *const f = column(rows, count, 1),
                  *const d = slopes_of(rows, n, x, f);
    double *const px = allocate(3 * (size_t)m, sizeof *px), *const pf = px + m, *const pd = pf + m;
    for (long i = 0; i < m; i++)
        px[i] = points > 0 ? grid_point(x[0], x[n - 1], i, points) : x[i];
    chebport_int ifail = 0;
    e01bgf_(&n, x, f, d, &m, px, pf, pd, &ifail);

    printf("# x, y, y'\n");
    for (long i = 0; i < m; i++)
        print_row(px[i], (double[]){pf[i], pd[i]}, 2);
    free(x);
    free(f);
    free(d);
    free(px);
}
