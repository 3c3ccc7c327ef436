/* Fits a table whose rows are x, y and perhaps a weight; chooses the degree from the residuals; and
 * then differentiates, integrates and evaluates the fit. */
#include "common/program.h"

#include <math.h>
#include <stdlib.h>

enum { USUAL_TOP_DEGREE = 12, TOP_DEGREE = 500 };

typedef struct {
    chebport_int m, distinct;
    double *x, *y, *w;
} points;

static points sorted_points(const table *file) {
    const size_t m = file->rows, columns = file->row[0].count;
    for (size_t i = 0; i < m; i++) {
        const row point = file->row[i];
        if (point.count != columns || columns > 3)
            stop("line %ld: found %lu numbers; the rows must all be x, y or all be x, y, weight",
                 point.line, (unsigned long)point.count);
        if (columns == 3 && point.cell[2] <= 0)
            stop("line %ld: the weight is %g; it must be positive", point.line, point.cell[2]);
    }
    if (columns == 3)
        printf("# the third column is taken as weights, which multiply the residuals\n");
    row *const rows = rows_by_x(file);
    double *const x = allocate(3 * m, sizeof *x);
    points data = {(chebport_int)m, 0, x, x + m, x + 2 * m};
    for (size_t i = 0; i < m; i++) {
        data.x[i] = rows[i].cell[0];
        data.y[i] = rows[i].cell[1];
        data.w[i] = columns == 3 ? rows[i].cell[2] : 1;
        data.distinct += i == 0 || x[i] != x[i - 1] ? 1 : 0;
    }
    free(rows);
    return data;
}

/* s falls steeply while terms still capture the curve, and levels off once they fit only noise.
 * This takes the first degree that comes within a quarter of the least s, or to rounding error. */
static long choose_degree(const double *s, long top) {
    double least = s[0];
    for (long degree = 1; degree <= top; degree++)
        least = fmin(least, s[degree]);
    long degree = 0;
    while (s[degree] > fmax(1.25 * least, 1e-14 * s[0]))
        degree++;
    return degree;
}

/* A degree of -1 is to be chosen. */
static series fit(const points *data, long top, long degree) {
    const chebport_int terms = (chebport_int)top + 1;
    const size_t size = (size_t)terms;
    double *const a = allocate(size * size, sizeof *a), *const s = allocate(size, sizeof *s);
    double *const work = allocate(2 * size + 3 * (size_t)data->m, sizeof *work);
    chebport_int ifail = 0;
    e02adf_(&data->m, &terms, &terms, data->x, data->y, data->w, work + 2 * size, work, a, s,
            &ifail);

    if (degree < 0)
        degree = choose_degree(s, top);
    printf("# degree, root mean square residual\n");
    for (long i = 0; i <= top; i++)
        printf("%5ld %12.3e%s\n", i, s[i], i == degree ? "  # chosen" : "");

    /* The fit of each degree is a row of the column-major a. */
    const series p = {data->x[0], data->x[data->m - 1], (chebport_int)degree + 1,
                      allocate(size, sizeof *a)};
    for (size_t j = 0; j < (size_t)p.terms; j++)
        p.a[j] = a[(size_t)degree + j * size];
    free(a);
    free(s);
    free(work);
    return p;
}

int main(int argc, char **argv) {
    long degree = -1, top = -1, grid = 5;
    const option options[] = {
        {"--degree", "K", "Use this degree, in place of the one chosen.", 0, TOP_DEGREE, &degree,
         NULL},
        {"--max-degree", "K",
         "Try degrees up to K. The default is 12, or half the number of distinct x.", 0, TOP_DEGREE,
         &top, NULL},
        {"--grid", "POINTS",
         "Tabulate the fit at this many evenly spaced points. The default is 5.", 2, 1000000, &grid,
         NULL},
        {0}};
    const program tool = {
        "fit_table", true,
        "Fits a polynomial by least squares, and prints the residual of each degree, the\n"
        "chosen series, and a table of its values, derivative and integral. Each row of\n"
        "the input is x and y, or x, y and a positive weight, in any order of x.",
        options};
    table file = load_table(start_program(argc, argv, &tool), LAYOUT_TABLE);
    const points data = sorted_points(&file);
    if (data.distinct < 2)
        stop("a fit needs at least two different x");
    /* Leave half the points over, so that s still measures the noise. */
    if (top < 0)
        top = data.distinct / 2 < USUAL_TOP_DEGREE ? data.distinct / 2 : USUAL_TOP_DEGREE;
    if (top < degree)
        top = degree;
    if (top >= data.distinct)
        stop("degree %ld needs more than the %ld different x in the table", top,
             (long)data.distinct);

    series columns[3];
    columns[0] = fit(&data, top, degree);
    columns[1] = derivative_of(columns[0]);
    columns[2] = integral_of(columns[0]);
    print_series(columns[0]);
    print_grid("x, fit, derivative, integral from the first x", columns, grid);

    for (int c = 0; c < 3; c++)
        free(columns[c].a);
    free(data.x);
    free_table(&file);
    return end_program(true);
}
