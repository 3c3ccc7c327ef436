/* Interpolates each data set of a file in NAG's layout, then differentiates and evaluates it. */
#include "curves/hermite.h"
#include "reading/rows.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const table *file;
    size_t next_row;
} cursor;

/* Takes a list of numbers, which starts a line and ends one but may run over several. */
static const double *take(cursor *at, size_t count, const char *name) {
    const row *const rows = at->file->row;
    const size_t first = at->next_row;
    size_t found = 0;
    while (found < count && at->next_row < at->file->rows)
        found += rows[at->next_row++].count;
    if (found != count)
        stop("line %ld: expected %lu numbers for %s, but found %lu", rows[at->next_row - 1].line,
             (unsigned long)count, name, (unsigned long)found);
    return rows[first].cell;
}

static size_t whole_number(const cursor *at, double value, int least, const char *name) {
    if (value != floor(value) || value < least || value > MOST_CONDITIONS)
        stop("line %ld: %s = %g; it must be a whole number from %d to %d",
             at->file->row[at->next_row - 1].line, name, value, least, MOST_CONDITIONS);
    return (size_t)value;
}

static void print_results(const hermite_data *data, series q, const double *residuals) {
    printf("\nChebyshev coefficients\n%5s %24s\n", "i", "a(i)");
    for (long i = 0; i < q.terms; i++)
        printf("%5ld %24.17g\n", i, q.a[i]);

    printf("\nResiduals\n%12s %6s %12s %12s\n", "x", "order", "given", "residual");
    for (long i = 0, j = 0; i < data->m; i++)
        for (long k = 0; k <= data->ip[i]; k++, j++)
            printf("%12s %6ld %12g %12.2e\n", EXACTLY(data->x[i]), k, data->y[j], residuals[j]);

    const series slope = derivative_of(q);
    const double middle = q.xmin / 2 + q.xmax / 2;
    printf("\nAt x = %s the value is %.15g and the derivative is %.15g\n", EXACTLY(middle),
           value_at(q, middle), value_at(slope, middle));
    free(slope.a);
}

/* Returns whether e01aef succeeded. */
static bool solve_data_set(cursor *at, int number) {
    const long line = at->file->row[at->next_row].line;
    const double *const head = take(at, 3, "m, xmin and xmax");
    const size_t m = whole_number(at, head[0], 1, "m");
    const double *const orders = take(at, m, "ip");
    chebport_int *const ip = allocate(m, sizeof *ip);
    size_t n = m;
    for (size_t i = 0; i < m; i++) {
        ip[i] = (chebport_int)whole_number(at, orders[i], 0, "ip");
        n += (size_t)ip[i];
    }
    whole_number(at, (double)n, 1, "m + sum(ip)");
    const double *const x = take(at, m, "x"), *const y = take(at, n, "y");

    const hermite_data data = {(chebport_int)m, head[1], head[2], x, y, ip};
    double *const residuals = allocate(n, sizeof *residuals);
    series q;
    printf("%sData set %d: %lu conditions on [%s, %s]\n", number > 1 ? "\n" : "", number,
           (unsigned long)n, EXACTLY(data.xmin), EXACTLY(data.xmax));
    (void)fflush(stdout);
    const int ifail = interpolate(&data, &q, residuals);
    if (ifail == 0 || ifail >= 4) {
        print_results(&data, q, residuals);
        report_sensitivity(&data, q,
                           "Move the points towards Chebyshev spacing, use a spline "
                           "(e01baf), or fit a\nlower degree (e02adf).");
    }
    if (ifail != 0)
        (void)fprintf(stderr, "line %ld: data set %d gave ifail = %d\n", line, number, ifail);
    free(q.a);
    free(residuals);
    free(ip);
    return ifail == 0;
}

int main(int argc, char **argv) {
    const option none[] = {{0}};
    const program tool = {
        "e01aef", true,
        "Interpolates each data set of a file, and prints the coefficients, the residuals,\n"
        "a value and a slope, and how far errors in the data can grow. After a title line,\n"
        "a set is four lists, each starting on a new line: m, xmin and xmax; the number\n"
        "of derivatives at each of the m points; the points; the values and derivatives.",
        none};
    table file = load_table(start_program(argc, argv, &tool), (reader_options){.kind = LAYOUT_NAG});
    cursor at = {&file, 0};
    bool all_solved = true;
    for (int number = 1; at.next_row < file.rows; number++)
        all_solved &= solve_data_set(&at, number);
    free_table(&file);
    return end_program() == EXIT_SUCCESS && all_solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
