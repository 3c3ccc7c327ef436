/* Fits a table whose rows are x, y and perhaps a weight, and then differentiates, integrates and
 * evaluates the fit. */
#include "common/rows.h"
#include "fits.h"

#include <string.h>

enum { POLYNOMIAL, SPLINE, MINIMAX };
enum { USUAL_TOP_DEGREE = 12, TOP_DEGREE = 500, TOP_MINIMAX_DEGREE = 99 };

static void check_rows(const table *file, long method) {
    if (method == MINIMAX)
        refuse_more_columns(file->row, file->rows, 2, "a minimax fit takes only x and y");
    refuse_more_columns(file->row, file->rows, 3, "a fit takes x, y and a weight");
    for (const row *point = file->row; point < file->row + file->rows; point++) {
        if (point->count != file->row->count)
            stop("line %ld: found %lu numbers; the rows must all be x, y or all be x, y, weight, "
                 "or else --columns must choose",
                 point->line, (unsigned long)point->count);
        if (point->count == 3 && point->cell[2] <= 0)
            stop("line %ld: the weight is %g; it must be positive. If that column holds no "
                 "weights, choose x and y with --columns",
                 point->line, point->cell[2]);
    }
}

static points load_points(const char *path, const char *columns, long method) {
    table file = load_table(path, LAYOUT_TABLE, columns);
    check_rows(&file, method);
    print_columns(&file, "weights, which multiply the residuals");
    const size_t m = file.rows;
    row *const rows = rows_by_x(&file);
    if (method == MINIMAX)
        refuse_repeats(rows, m);
    double *const x = allocate(3 * m, sizeof *x);
    points data = {(chebport_int)m, 0, rows->count == 3, x, x + m, x + 2 * m};
    for (size_t i = 0; i < m; i++) {
        data.x[i] = rows[i].cell[0];
        data.y[i] = rows[i].cell[1];
        data.w[i] = data.has_weights ? rows[i].cell[2] : 1;
        data.distinct += i == 0 || x[i] != x[i - 1] ? 1 : 0;
    }
    free(rows);
    free_table(&file);
    return data;
}

static void fit_polynomial(const points *data, long method, long top, long degree, long grid) {
    const long spare = method == MINIMAX ? 2 : 1, half = data->distinct / 2;
    if (data->distinct < 2)
        stop("a fit needs at least two different x");
    /* Leave half the points over, so that the residuals still measure the noise. */
    if (top < 0)
        top = half > USUAL_TOP_DEGREE ? USUAL_TOP_DEGREE : half + spare > data->distinct ? 0 : half;
    if (top < degree)
        top = degree;
    if (top + spare > data->distinct)
        stop("degree %ld needs more than the %ld different x in the table", top,
             (long)data->distinct);
    if (method == MINIMAX && top > TOP_MINIMAX_DEGREE)
        stop("a minimax fit has a degree of at most %d", TOP_MINIMAX_DEGREE);
    (method == MINIMAX ? print_minimax : print_least_squares)(data, top, degree, grid);
}

static double noise_from(const char *text) {
    const double noise = number_in((span){text, text + strlen(text)});
    if (!(noise >= 0))
        stop("--noise takes a number that is at least 0");
    return noise;
}

int main(int argc, char **argv) {
    static const char *const methods[] = {"polynomial", "spline", "minimax"};
    long method = POLYNOMIAL, degree = -1, top = -1, grid = 5;
    const char *columns = NULL, *noise = NULL;
    const option options[] = {
        {"--method", "polynomial|spline|minimax",
         "A least-squares polynomial (the default); a smooth spline that stays within\n"
         "      the noise; or the polynomial whose largest error is least.",
         POLYNOMIAL, MINIMAX, &method, methods, NULL},
        {.flag = "--columns", .argument = "LIST", .help = COLUMNS_HELP, .text = &columns},
        {"--degree", "K", "Use this degree, in place of the one chosen.", 0, TOP_DEGREE, &degree,
         NULL, NULL},
        {"--max-degree", "K",
         "Try degrees up to K. The default is 12, or half the number of distinct x.", 0, TOP_DEGREE,
         &top, NULL, NULL},
        {.flag = "--noise",
         .argument = "SIGMA",
         .text = &noise,
         .help = "For a spline, the standard deviation of y at weight 1. The default is 1 if\n"
                 "      the table has weights, and otherwise an estimate."},
        {"--grid", "POINTS",
         "Tabulate the fit at this many evenly spaced points. The default is 5.", 2, 1000000, &grid,
         NULL, NULL},
        {0}};
    const program tool = {
        "fit_table", true,
        "Fits a curve, and prints its coefficients and a table of its values, derivative\n"
        "and integral. Each row of the input is x and y, or x, y and a positive weight,\n"
        "in any order of x.",
        options};
    const char *const path = start_program(argc, argv, &tool);
    if (method == SPLINE ? degree >= 0 || top >= 0 : noise != NULL)
        stop("--noise goes with --method spline, and --degree and --max-degree with the others");
    const double sigma = noise != NULL ? noise_from(noise) : -1;
    points data = load_points(path, columns, method);

    bool is_sound = true;
    if (method == SPLINE)
        is_sound = print_smoothing_spline(&data, sigma, grid);
    else
        fit_polynomial(&data, method, top, degree, grid);
    free(data.x);
    return end_program(is_sound);
}
