/* Interpolates a table by a polynomial, a spline or a monotone cubic. */
#include "common/hermite.h"
#include "piecewise.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { POLYNOMIAL, SPLINE, MONOTONE };

static const char *advice_for(const table *file) {
    return file->cells > 2 * file->rows
               ? "The columns after y were taken as its derivatives. If they are not, choose x and "
                 "y\nwith --columns. With those two alone, --method spline or --method monotone "
                 "may do better."
               : "Use --method spline or --method monotone, or fit a lower degree with "
                 "chebport-fit\n(fit_table in a build).";
}

/* On the span of the points; a single point gets an interval around it. */
static bool interpolate_rows(const table *file, series *q) {
    double *const x = allocate(file->rows, sizeof *x), *const y = allocate(file->cells, sizeof *y);
    chebport_int *const ip = allocate(file->rows, sizeof *ip);
    hermite_data data = {(chebport_int)file->rows, HUGE_VAL, -HUGE_VAL, x, y, ip};
    for (size_t i = 0, n = 0; i < file->rows; i++) {
        const row point = file->row[i];
        x[i] = point.cell[0];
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
    const int ifail = interpolate(&data, q, NULL);
    if (ifail != 0 && ifail < 4)
        stop("the table cannot be interpolated");
    const bool is_sound = report_sensitivity(&data, *q, advice_for(file)) && ifail == 0;
    free(x);
    free(y);
    free(ip);
    return is_sound;
}

static bool print_polynomial(const table *file, long points) {
    if (file->cells - file->rows > MOST_CONDITIONS)
        stop("a polynomial takes at most %d values and derivatives.\n%s", MOST_CONDITIONS,
             advice_for(file));
    series q[3];
    const bool is_sound = interpolate_rows(file, &q[0]);
    q[1] = derivative_of(q[0]);
    q[2] = derivative_of(q[1]);
    if (points > 0)
        print_grid("x, y, y', y''", q, points);
    else
        print_series(q[0]);
    for (int k = 0; k < 3; k++)
        free(q[k].a);
    return is_sound;
}

int main(int argc, char **argv) {
    static const char *const methods[] = {"polynomial", "spline", "monotone"};
    long method = POLYNOMIAL, points = 0;
    const char *columns = NULL;
    const option options[] = {
        {"--method", "polynomial|spline|monotone",
         "One polynomial (the default) uses every derivative given. A cubic spline\n"
         "      takes values alone. A monotone cubic does not overshoot the values, or\n"
         "      uses the slopes if every row has one.",
         POLYNOMIAL, MONOTONE, &method, methods, NULL},
        {.flag = "--columns", .argument = "LIST", .help = COLUMNS_HELP, .text = &columns},
        {"--grid", "POINTS",
         "Tabulate the curve at this many evenly spaced points, in place of its\n      "
         "coefficients.",
         2, 1000000, &points, NULL, NULL},
        {0}};
    const program tool = {
        "interpolate_table", true,
        "Finds a curve through every row of a table. A row is x, y and then any known\n"
        "derivatives y', y'' and so on. Rows may come in any order.",
        options};
    const char *const path = start_program(argc, argv, &tool);
    table file = load_table(path, LAYOUT_TABLE, columns);
    if (method != POLYNOMIAL)
        refuse_more_columns(file.row, file.rows, method == SPLINE ? 2 : 3,
                            method == SPLINE ? "a spline cannot use derivatives"
                                             : "a monotone cubic cannot use second derivatives");
    print_columns(&file, method == MONOTONE ? "slopes" : "derivatives of y");
    row *const sorted = rows_by_x(&file);
    refuse_repeats(sorted, file.rows);

    bool is_sound = true;
    if (method == POLYNOMIAL)
        is_sound = print_polynomial(&file, points);
    else if (method == SPLINE)
        is_sound = print_spline(sorted, file.rows, points);
    else
        print_monotone(sorted, file.rows, points);
    free(sorted);
    free_table(&file);
    return end_program(is_sound);
}
