/* chebport-fit: fits a curve to a table whose rows are x, y and perhaps a weight or a standard
 * deviation, and tabulates the fit with its derivative and its integral. */
#include "curves/checks.h"
#include "curves/fits.h"
#include "curves/interpolants.h"
#include "output/plot.h"
#include "output/request.h"

enum { POLYNOMIAL, SPLINE, MINIMAX };
enum { USUAL_TOP_DEGREE = 12, TOP_DEGREE = 500, TOP_MINIMAX_DEGREE = 99, USUAL_GRID = 5 };

/* A degree or a noise of -1 is not given. */
typedef struct {
    long method, degree, top;
    double noise;
} settings;

static const char *read_command_line(int argc, char **argv, settings *s, request *r) {
    static const char *const methods[] = {"polynomial", "spline", "minimax"};
    const char *noise = NULL;
    option options[4 + SHARED_OPTIONS] = {
        {"--method", "polynomial|spline|minimax",
         "A least-squares polynomial (the default); a smooth spline that stays within\n"
         "      the noise; or the polynomial whose largest error is least.",
         POLYNOMIAL, MINIMAX, &s->method, .words = methods},
        {"--degree", "K",
         "Use this degree, in place of the one chosen. It is from 0 to 500, and below\n"
         "      the number of distinct x. For minimax it is at most 99, and at least two\n"
         "      below that number.",
         0, TOP_DEGREE, .value = &s->degree},
        {"--max-degree", "K",
         "Try degrees up to K, which has the same limits. The default is 12, or half\n"
         "      the number of distinct x if that is less.",
         0, TOP_DEGREE, .value = &s->top},
        {"--noise", "SIGMA",
         "For a spline, the standard deviation of y at weight 1. The default is 1 if\n"
         "      the table has a third column, and otherwise an estimate.",
         .text = &noise}};
    add_shared_options(options, r,
                       "The third column holds the standard deviations of y, and not weights. A\n"
                       "      heading such as sigma or error says the same.",
                       "Tabulate the fit at this many evenly spaced points, from 2 to 1000000.\n"
                       "      The default is 5.");
    const program tool = {
        "chebport-fit", true,
        "Fits a curve, and prints its coefficients and a table of its values, derivative\n"
        "and integral. Each row of the input is x, y and perhaps a positive weight or\n"
        "standard deviation. x may be a date. Rows may come in any order.",
        options};
    const char *const path = start_program(argc, argv, &tool);
    if (s->method == SPLINE ? s->degree >= 0 || s->top >= 0 : noise != NULL)
        stop("--noise goes with --method spline, and --degree and --max-degree with the others");
    s->noise = noise != NULL ? number_in(span_of(noise)) : -1;
    if (noise != NULL && !(s->noise >= 0))
        stop("--noise takes a number that is at least 0");
    check_request(r, path);
    return path;
}

/* Refuses a third column that the method cannot use. */
static void check_columns(const table *file, long method) {
    if (method == MINIMAX && file->holds[2] != STANDARD_DEVIATION)
        refuse_more_columns(file, 2, "a minimax fit takes only x and y");
    refuse_more_columns(file, 3, "a fit takes x, y and a weight or a standard deviation");
    if (file->holds[2] == OTHER_UNCERTAINTY && file->cells > 2 * file->rows)
        stop("column %lu is headed like a variance, a relative error, a confidence interval, a "
             "slope or an error in x. If it holds the standard deviations of y, say so with "
             "--sigma; otherwise choose x and y with --columns",
             (unsigned long)column_at(&file->columns, 2) + 1);
}

static void check_weights(const table *file) {
    const bool is_sigma = file->holds[2] == STANDARD_DEVIATION;
    const char *const what = is_sigma ? "standard deviation" : "weight";
    for (const row *point = file->row; point < file->row + file->rows; point++) {
        if (point->count == 2 && file->cells > 2 * file->rows)
            stop("line %ld: found 2 numbers, with an empty cell for the %s in column %lu; "
                 "--skip-missing drops such rows, and --columns can choose x and y alone",
                 point->line, what, (unsigned long)column_at(&file->columns, 2) + 1);
        if (point->count == 3 &&
            (point->cell[2] <= 0 || (is_sigma && 1 / point->cell[2] == HUGE_VAL)))
            stop("line %ld: the %s is %g; it must be positive. If that column holds no %ss, choose "
                 "x and y with --columns",
                 point->line, what, point->cell[2], what);
    }
}

static points weighted_points(const table *file, const request *r, long method) {
    const bool is_sigma = file->holds[2] == STANDARD_DEVIATION;
    describe_columns(file, r->reading,
                     is_sigma ? "standard deviations of y"
                              : "weights, which multiply the residuals");
    row *const sorted = rows_by_x(file);
    if (method == MINIMAX)
        refuse_repeats(file, sorted);
    points data = points_of(sorted, file->rows);
    if (sorted->count == 3)
        data.third_column = is_sigma ? STANDARD_DEVIATIONS : WEIGHTS;
    for (size_t i = 0; i < data.m && data.third_column != UNWEIGHTED; i++)
        data.w[i] = is_sigma ? 1 / sorted[i].cell[2] : sorted[i].cell[2];
    free(sorted);
    return data;
}

static curve fit_polynomial(const points *data, settings s) {
    const long distinct = (long)data->distinct, half = distinct / 2;
    const long spare = s.method == MINIMAX ? 2 : 1;
    if (distinct < 2)
        stop("a fit needs at least two different x");
    /* Leave half the points over, so that the residuals still measure the noise. */
    if (s.top < 0)
        s.top = half > USUAL_TOP_DEGREE ? USUAL_TOP_DEGREE : half + spare > distinct ? 0 : half;
    if (s.top < s.degree)
        s.top = s.degree;
    if (s.top + spare > distinct)
        stop("degree %ld needs more than the %ld different x in the table", s.top, distinct);
    if (s.method == MINIMAX && s.top > TOP_MINIMAX_DEGREE)
        stop("a minimax fit has a degree of at most %d", TOP_MINIMAX_DEGREE);
    return (s.method == MINIMAX ? fit_minimax : fit_least_squares)(data, s.top, s.degree);
}

static curve find_curve(const points *data, settings s, x_notation notation) {
    const curve c =
        s.method == SPLINE ? fit_smoothing_spline(data, s.noise) : fit_polynomial(data, s);
    if (data->third_column == STANDARD_DEVIATIONS) {
        report_chi_squared(&c, data);
        if (s.method == MINIMAX)
            remark("# a minimax fit treats all rows alike; --method polynomial weights them\n");
        if (s.method == SPLINE)
            remark("# the smoothing is chosen to give that chi-squared, so it does not test the "
                   "fit\n");
    }
    check_swing(&c, data, notation,
                s.method == SPLINE ? "Raise --noise, or use --method polynomial with a low "
                                     "--degree, or\nchebport-interpolate --method monotone."
                                   : "Use a lower --degree, or --method spline, or "
                                     "chebport-interpolate --method monotone.");
    return c;
}

int main(int argc, char **argv) {
    static const table_columns columns = {
        "x, fit, derivative, integral from the first x", 3, {VALUE, DERIVATIVE, INTEGRAL}};
    settings s = {POLYNOMIAL, -1, -1, -1};
    request r = {.reading = {.kind = LAYOUT_TABLE}};
    const char *const path = read_command_line(argc, argv, &s, &r);

    table file = load_table(path, r.reading);
    check_columns(&file, s.method);
    if (r.reading.skips_missing)
        drop_short_rows(&file, false);
    check_weights(&file);
    abscissae at = requested_x(&r, &file);
    points data = weighted_points(&file, &r, s.method);
    curve c = find_curve(&data, s, file.notation);

    if (r.plot != NULL)
        write_plot(r.plot, &c, &data, &file, true);
    if (at.count == 0)
        at = grid_over(&c, r.grid > 0 ? (size_t)r.grid : USUAL_GRID, file.notation);
    if (r.format == TEXT_FORMAT)
        print_coefficients(&c, file.notation);
    print_result(&r, &c, columns, at, &file);
    free(at.x);
    free_curve(&c);
    free_points(&data);
    free_table(&file);
    return end_program();
}
