/* Interpolates a table whose rows are x, y, y', y'', ..., each with as many derivatives as known.
 */
#include "common/hermite.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void refuse_repeats(const table *file) {
    for (size_t i = 1; i < file->rows; i++)
        for (size_t j = 0; j < i; j++)
            if (file->row[i].cell[0] == file->row[j].cell[0])
                stop("line %ld: x = %g is already on line %ld", file->row[i].line,
                     file->row[i].cell[0], file->row[j].line);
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
    const bool is_sound =
        report_sensitivity(&data, *q, "Fit a lower degree with fit_table.") && ifail == 0;
    free(x);
    free(y);
    free(ip);
    return is_sound;
}

int main(int argc, char **argv) {
    long points = 0;
    const option options[] = {{"--grid", 2, 1000000, &points}, {0}};
    const char *const usage = "interpolate_table [--grid POINTS] [FILE]";
    table file = load_table(start_program(argc, argv, usage, options), LAYOUT_TABLE);
    if (file.cells - file.rows > MOST_CONDITIONS)
        stop("the table has more than %d values and derivatives; fit it instead", MOST_CONDITIONS);
    refuse_repeats(&file);

    series q[3];
    const bool is_sound = interpolate_rows(&file, &q[0]);
    q[1] = derivative_of(q[0]);
    q[2] = derivative_of(q[1]);
    if (points > 0)
        print_grid("x, y, y', y''", q, 3, points);
    else
        print_series(q[0]);

    for (int k = 0; k < 3; k++)
        free(q[k].a);
    free_table(&file);
    return is_sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
