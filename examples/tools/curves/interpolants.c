/* With ifail = 0 or NAGERR_DEFAULT, the library itself stops the program on an error. */
#include "interpolants.h"

#include "checks.h"
#include "hermite.h"

#include <string.h>

static double *column(const row *rows, size_t count, size_t position) {
    double *const values = allocate(count, sizeof *values);
    for (size_t i = 0; i < count; i++)
        values[i] = rows[i].cell[position];
    return values;
}

points points_of(const row *sorted, size_t count) {
    points data = {count,
                   0,
                   UNWEIGHTED,
                   column(sorted, count, 0),
                   column(sorted, count, 1),
                   allocate(count, sizeof(double))};
    for (size_t i = 0; i < count; i++) {
        data.w[i] = 1;
        data.distinct += i == 0 || data.x[i] != data.x[i - 1];
    }
    return data;
}

static const char *advice_for(const table *file) {
    return file->cells > 2 * file->rows
               ? "The columns after y were taken as its derivatives. If they are not, choose x and "
                 "y\nwith --columns. With those two alone, --method spline or --method monotone "
                 "may do better."
               : "Use --method spline or --method monotone, or fit a lower degree with "
                 "chebport-fit.";
}

/* The interval is the span of the points. A single point gets an interval around it. */
curve interpolate_by_polynomial(const table *file) {
    if (file->cells - file->rows > MOST_CONDITIONS)
        stop("a polynomial takes at most %d values and derivatives.\n%s", MOST_CONDITIONS,
             advice_for(file));
    double *const x = column(file->row, file->rows, 0), *const y = allocate(file->cells, sizeof *y);
    chebport_int *const ip = allocate(file->rows, sizeof *ip);
    hermite_data data = {(chebport_int)file->rows, HUGE_VAL, -HUGE_VAL, x, y, ip};
    for (size_t i = 0, n = 0; i < file->rows; i++) {
        const row point = file->row[i];
        ip[i] = (chebport_int)point.count - 2;
        memcpy(y + n, point.cell + 1, (point.count - 1) * sizeof *y);
        n += point.count - 1;
        data.xmin = fmin(data.xmin, x[i]);
        data.xmax = fmax(data.xmax, x[i]);
    }
    if (file->rows == 1) {
        data.xmin -= 1;
        data.xmax += 1;
    }
    series q;
    const int ifail = interpolate(&data, &q, NULL);
    if (ifail != 0 && ifail < 4)
        stop("the table cannot be interpolated");
    if (ifail != 0)
        warn("the polynomial does not match the table to full accuracy");
    report_sensitivity(&data, q, advice_for(file));
    free(x);
    free(y);
    free(ip);
    curve c = curve_from_series(q);
    (void)snprintf(c.method, sizeof c.method, "interpolating polynomial of degree %lu",
                   (unsigned long)c.terms - 1);
    return c;
}

static curve spline_through(size_t m, const double *x, const double *y) {
    Nag_Spline s;
    e01bac((Integer)m, x, y, &s, NAGERR_DEFAULT);
    return curve_from_spline(s);
}

/* The worst errors in the data alternate in sign, so the spline through those bounds the change.
 * It is sampled at four points between each pair of rows. */
static void report_spline_growth(const points *data) {
    const size_t m = data->m, samples = 4 * (m - 1);
    double *const worst = allocate(m, sizeof *worst), *const at = allocate(samples, sizeof *at);
    double size = 0, change = 0;
    for (size_t i = 0; i < m; i++)
        size = fmax(size, fabs(data->y[i]));
    for (size_t i = 0; i < m && size > 0; i++)
        worst[i] = (i % 2 ? -1 : 1) * fabs(data->y[i]) / size;
    for (size_t i = 0; i < samples; i++)
        at[i] = grid_point(data->x[i / 4], data->x[i / 4 + 1], i % 4, 5);
    curve c = spline_through(m, data->x, worst);
    double *const values = evaluate(&c, VALUE, samples, at);
    for (size_t i = 0; i < samples; i++)
        change = is_nan(values[i]) ? HUGE_VAL : fmax(change, fabs(values[i]));
    free(worst);
    free(at);
    free(values);
    free_curve(&c);
    report_growth("spline", change * size, size,
                  "Some x are nearly repeated, or the steps differ wildly. Merge such rows, or "
                  "use\n--method monotone.");
}

curve interpolate_by_spline(const points *data) {
    if (data->m < 4)
        stop("a spline needs at least four rows; use --method polynomial or monotone");
    report_spline_growth(data);
    curve c = spline_through(data->m, data->x, data->y);
    (void)snprintf(c.method, sizeof c.method, "cubic spline through %lu rows",
                   (unsigned long)data->m);
    return c;
}

curve interpolate_by_monotone_cubic(const points *data, const row *sorted) {
    const size_t m = data->m;
    const bool has_slopes = sorted->count > 2;
    if (m < 2)
        stop("a monotone cubic needs at least two rows");
    for (size_t i = 1; i < m; i++)
        if (sorted[i].count != sorted->count)
            stop("line %ld has a slope but line %ld has none, since its third cell is empty; give "
                 "one on every row or on none, or drop such rows with --skip-missing",
                 sorted[has_slopes ? 0 : i].line, sorted[has_slopes ? i : 0].line);
    curve c = {.form = HERMITE_CUBICS,
               .xmin = data->x[0],
               .xmax = data->x[m - 1],
               .terms = m,
               .knots = m,
               .a = column(sorted, m, 1),
               .knot = column(sorted, m, 0),
               .slope = has_slopes ? column(sorted, m, 2) : allocate(m, sizeof(double))};
    const chebport_int n = (chebport_int)m;
    chebport_int ifail = 0;
    if (has_slopes)
        remark("# the curve is monotone only if the slopes allow\n");
    else
        e01bef_(&n, c.knot, c.a, c.slope, &ifail);
    (void)snprintf(c.method, sizeof c.method, "%s cubic through %lu rows%s",
                   has_slopes ? "piecewise" : "monotone", (unsigned long)m,
                   has_slopes ? " and their slopes" : "");
    return c;
}
