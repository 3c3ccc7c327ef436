#include "request.h"

#include "reading/rows.h"
#include "source.h"

#include <string.h>

void add_shared_options(option *options, request *r, const char *sigma_help,
                        const char *grid_help) {
    static const char *const formats[] = {"text", "csv", "c", "fortran"};
    const option shared[SHARED_OPTIONS] = {
        {"--columns", "LIST",
         "Read only these columns, x first: numbers from 1 or headings, as in\n"
         "      4,2 or energy,mu. The others may hold anything.",
         .text = &r->reading.columns},
        {"--sigma", NULL, sigma_help, .is_given = &r->reading.third_is_sigma},
        {"--skip-missing", NULL,
         "Drop rows where a cell that is used is empty, NA, NaN, #N/A, null or --.",
         .is_given = &r->reading.skips_missing},
        {"--grid", "POINTS", grid_help, 2, 1000000, .value = &r->grid},
        {"--at", "X,X,...", "Tabulate at these x, in this order. They must be within the data.",
         .text = &r->at, .comes_once = true},
        {"--at-file", "FILE", "Tabulate at the x in this file, which has one on each line.",
         .text = &r->at_file, .comes_once = true},
        {"--format", "text|csv|c|fortran",
         "Write plain text (the default); only the table of values, as CSV; or the\n"
         "      curve as a function that needs no library. With the last three, notes go\n"
         "      to standard error.",
         TEXT_FORMAT, FORTRAN_FORMAT, &r->format, .words = formats},
        {"--name", "NAME", "Give the function this name. The default is curve.", .text = &r->name},
        {"--plot", "FILE.svg", "Also draw the data and the curve in this file.", .text = &r->plot},
        {0}};
    while (options->flag != NULL)
        options++;
    memcpy(options, shared, sizeof shared);
}

static bool wants_function(const request *r) {
    return r->format == C_FORMAT || r->format == FORTRAN_FORMAT;
}

void check_request(request *r, const char *path) {
    const int sources_of_x = (r->grid > 0) + (r->at != NULL) + (r->at_file != NULL);
    if (sources_of_x > 1)
        stop("give only one of --grid, --at and --at-file");
    if (sources_of_x > 0 && wants_function(r))
        stop("--grid, --at and --at-file ask for a table, but --format asks for a function");
    if (r->name != NULL && !wants_function(r))
        stop("--name goes with --format c or --format fortran");
    if (r->at_file != NULL && is_standard_input(r->at_file) && is_standard_input(path))
        stop("the table and --at-file cannot both be standard input");
    /* This keeps "--plot table.csv" from overwriting the table. */
    if (r->plot != NULL &&
        (strlen(r->plot) < 4 || !spells(span_of(r->plot + strlen(r->plot) - 4), ".svg")))
        stop("--plot takes the name of a file that ends in .svg");
    if (r->name == NULL)
        r->name = "curve";
    if (wants_function(r))
        (r->format == C_FORMAT ? check_c_name : check_fortran_name)(r->name);
    if (r->format != TEXT_FORMAT)
        reserve_standard_output();
}

abscissae requested_x(const request *r, const table *file) {
    if (r->at != NULL)
        return abscissae_in_list(r->at, file);
    return r->at_file != NULL ? abscissae_in_file(r->at_file, file) : (abscissae){0, NULL};
}

abscissae grid_over(const curve *c, size_t count, x_notation notation) {
    const abscissae grid = {count, allocate(count, sizeof *grid.x)};
    const double seconds_apart = 2 * half_width_of(c) / (double)(count - 1) * SECONDS_IN_A_DAY;
    const int decimals = seconds_apart >= 1000 ? 0 : seconds_apart >= 1 ? 3 : 6;
    for (size_t i = 0; i < count; i++) {
        grid.x[i] = grid_point(c->xmin, c->xmax, i, count);
        if (notation.is_date && i > 0 && i + 1 < count)
            grid.x[i] = fmin(c->xmax, fmax(c->xmin, rounded_instant(grid.x[i], decimals)));
    }
    return grid;
}

static void refuse_overflow(const curve *c) {
    constants arrays[3];
    bool is_finite = c->xmax - c->xmin < HUGE_VAL;
    for (size_t k = 0, count = arrays_of(c, arrays); k < count; k++)
        for (size_t i = 0; i < arrays[k].count; i++)
            is_finite &= fabs(arrays[k].values[i]) < HUGE_VAL;
    if (!is_finite)
        stop("the curve overflows, so it cannot be written as a function; rescale the table");
}

void print_result(const request *r, const curve *c, table_columns columns, abscissae at,
                  const table *file) {
    if (wants_function(r)) {
        refuse_overflow(c);
        (r->format == C_FORMAT ? print_c_function : print_fortran_function)(c, file->notation,
                                                                            r->name);
    } else if (r->format == CSV_FORMAT) {
        print_csv_table(c, columns, at, file);
    } else {
        print_text_table(c, columns, at, file->notation);
    }
}
