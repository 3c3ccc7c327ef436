/* chebport-interpolate: finds a polynomial, a spline or a monotone cubic through every row of a
 * table. */
#include "curves/checks.h"
#include "curves/interpolants.h"
#include "output/plot.h"
#include "output/request.h"

enum { POLYNOMIAL, SPLINE, MONOTONE };

static const char *read_command_line(int argc, char **argv, long *method, request *r) {
    static const char *const methods[] = {"polynomial", "spline", "monotone"};
    option options[1 + SHARED_OPTIONS] = {
        {"--method", "polynomial|spline|monotone",
         "One polynomial (the default) uses every derivative given. A cubic spline\n"
         "      takes values alone. A monotone cubic does not overshoot the values, or\n"
         "      uses the slopes if every row has one.",
         POLYNOMIAL, MONOTONE, method, .words = methods}};
    add_shared_options(options, r,
                       "The third column holds standard deviations, so leave it out. A heading\n"
                       "      such as sigma or error says the same.",
                       "Tabulate the curve at this many evenly spaced points, from 2 to 1000000,\n"
                       "      in place of its coefficients.");
    const program tool = {
        "chebport-interpolate", true,
        "Finds a curve through every row of a table. A row is x, y and then any known\n"
        "derivatives y', y'' and so on. x may be a date. Rows may come in any order.",
        options};
    const char *const path = start_program(argc, argv, &tool);
    check_request(r, path);
    return path;
}

/* A monotone cubic cannot swing, and given derivatives may rightly lead a curve far away. */
static curve find_curve(long method, const table *file, const points *data, const row *sorted) {
    if (method == MONOTONE)
        return interpolate_by_monotone_cubic(data, sorted);
    const curve c =
        method == SPLINE ? interpolate_by_spline(data) : interpolate_by_polynomial(file);
    if (file->cells == 2 * file->rows)
        check_swing(&c, data, file->notation,
                    method == SPLINE
                        ? "Use --method monotone, which stays within the values."
                        : "Use --method monotone, which stays within the values, or try --method "
                          "spline.");
    return c;
}

int main(int argc, char **argv) {
    static const table_columns smooth = {
        "x, y, y', y''", 3, {VALUE, DERIVATIVE, SECOND_DERIVATIVE}};
    static const table_columns monotone = {"x, y, y'", 2, {VALUE, DERIVATIVE}};
    long method = POLYNOMIAL;
    request r = {.reading = {.kind = LAYOUT_TABLE, .leaves_out_uncertainties = true}};
    const char *const path = read_command_line(argc, argv, &method, &r);

    table file = load_table(path, r.reading);
    if (method != POLYNOMIAL)
        refuse_more_columns(&file, method == SPLINE ? 2 : 3,
                            method == SPLINE ? "a spline cannot use derivatives"
                                             : "a monotone cubic cannot use second derivatives");
    if (r.reading.skips_missing)
        drop_short_rows(&file, method == POLYNOMIAL);
    abscissae at = requested_x(&r, &file);
    describe_columns(&file, r.reading, method == MONOTONE ? "slopes" : "derivatives of y");
    row *const sorted = rows_by_x(&file);
    refuse_repeats(&file, sorted);
    points data = points_of(sorted, file.rows);
    curve c = find_curve(method, &file, &data, sorted);

    if (r.plot != NULL)
        write_plot(r.plot, &c, &data, &file, false);
    if (r.grid > 0)
        at = grid_over(&c, (size_t)r.grid, file.notation);
    /* A monotone cubic is defined by its table at the rows. */
    if (at.count == 0 && r.format == TEXT_FORMAT && method != MONOTONE)
        print_coefficients(&c, file.notation);
    else
        print_result(&r, &c, method == MONOTONE ? monotone : smooth,
                     at.count > 0 ? at : (abscissae){data.m, data.x}, &file);
    free(at.x);
    free(sorted);
    free_curve(&c);
    free_points(&data);
    free_table(&file);
    return end_program();
}
