#include "program.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void stop(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)fflush(stdout);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

static void print_usage(FILE *stream, const program *tool) {
    (void)fprintf(stream, "usage: %s", tool->name);
    for (const option *o = tool->options; o->flag != NULL; o++)
        (void)fprintf(stream, " [%s %s]", o->flag, o->argument);
    (void)fprintf(stream, "%s\n", tool->reads_a_file ? " [FILE]" : "");
}

static void print_help(const program *tool) {
    print_usage(stdout, tool);
    printf("\n%s\n", tool->about);
    if (tool->reads_a_file)
        printf("Without FILE, or if it is -, standard input is read.\n");
    printf("\n");
    for (const option *o = tool->options; o->flag != NULL; o++)
        printf("  %s %s\n      %s\n", o->flag, o->argument, o->help);
    printf("  -h, --help\n      Print this help.\n  --version\n      Print the version.\n");
}

static void read_option(const option *wanted, const char *text) {
    if (wanted->words != NULL) {
        for (*wanted->value = wanted->least; *wanted->value <= wanted->most; ++*wanted->value)
            if (strcmp(text, wanted->words[*wanted->value]) == 0)
                return;
        stop("%s takes one of %s", wanted->flag, wanted->argument);
    }
    char *end;
    *wanted->value = strtol(text, &end, 10);
    if (end == text || *end != '\0' || *wanted->value < wanted->least ||
        *wanted->value > wanted->most)
        stop("%s takes a whole number from %ld to %ld", wanted->flag, wanted->least, wanted->most);
}

const char *start_program(int argc, char **argv, const program *tool) {
    chebport_int set = 1, standard_error = 0;
    x04aaf_(&set, &standard_error);
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const option *match = tool->options;
        while (match->flag != NULL && strcmp(match->flag, argv[i]) != 0)
            match++;
        if (match->flag != NULL) {
            read_option(match, ++i < argc ? argv[i] : "");
        } else if (strcmp(argv[i], "-h") == 0 || strcmp(argv[i], "--help") == 0) {
            print_help(tool);
            exit(EXIT_SUCCESS);
        } else if (strcmp(argv[i], "--version") == 0) {
            printf("%s (chebport) %s\n", tool->name, chebport_version());
            exit(EXIT_SUCCESS);
        } else if (!tool->reads_a_file || path != NULL ||
                   (argv[i][0] == '-' && argv[i][1] != '\0')) {
            (void)fprintf(stderr, "unexpected argument %s\n", argv[i]);
            print_usage(stderr, tool);
            exit(EXIT_FAILURE);
        } else {
            path = argv[i];
        }
    }
    return path;
}

static bool has_overflowed;

int end_program(bool is_sound) {
    if (fflush(stdout) != 0 || ferror(stdout))
        stop("the output cannot be written");
    if (has_overflowed)
        stop("warning: some results overflow; rescale the table");
    return is_sound ? EXIT_SUCCESS : EXIT_FAILURE;
}

bool report_growth(const char *curve, double change, double size, const char *advice) {
    const double growth = change > 0 ? change / size : 0;
    printf("# relative errors in the data can grow by a factor of %.2g\n", growth);
    if (growth * (DBL_EPSILON / 2) <= 1e-6)
        return true;
    (void)fflush(stdout);
    (void)fprintf(
        stderr,
        "warning: the problem is ill-conditioned. Rounding of the data alone can move the\n"
        "%s by %.2g, which spoils its first six digits.\n%s\n",
        curve, change * (DBL_EPSILON / 2), advice);
    return false;
}

void *allocate(size_t count, size_t size) {
    void *const memory = calloc(count + 1, size);
    if (memory == NULL)
        stop("out of memory");
    return memory;
}

table load_table(const char *path, layout kind) {
    const bool named = path != NULL && strcmp(path, "-") != 0;
    FILE *const file = named ? fopen(path, "rb") : stdin;
    if (file == NULL)
        stop("cannot open %s: %s", path, strerror(errno));
    table result;
    if (!read_table(file, kind, &result))
        stop("%s", result.error);
    if (named)
        (void)fclose(file);
    return result;
}

static int by_x_then_line(const void *left, const void *right) {
    const row *const a = left, *const b = right;
    if (a->cell[0] != b->cell[0])
        return a->cell[0] < b->cell[0] ? -1 : 1;
    return a->line < b->line ? -1 : 1;
}

row *rows_by_x(const table *file) {
    row *const rows =
        memcpy(allocate(file->rows, sizeof *rows), file->row, file->rows * sizeof *rows);
    qsort(rows, file->rows, sizeof *rows, by_x_then_line);
    return rows;
}

/* With ifail = 0 the library itself stops the program on an error. */

series derivative_of(series p) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double at_xmin;
    series d = {p.xmin, p.xmax, p.terms, allocate((size_t)p.terms, sizeof(double))};
    e02ahf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, d.a, &stride, &d.terms,
            &ifail);
    return d;
}

series integral_of(series p) {
    const chebport_int stride = 1;
    const double at_xmin = 0;
    chebport_int ifail = 0;
    series q = {p.xmin, p.xmax, p.terms + 1, allocate((size_t)p.terms + 1, sizeof(double))};
    e02ajf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, q.a, &stride, &q.terms,
            &ifail);
    return q;
}

double value_at(series p, double x) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double value;
    e02akf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &x, &value, &ifail);
    return value;
}

void print_series(series p) {
    printf("# a(0)/2 + a(1) T1 + ... on [%.17g, %.17g]\n#%4s %24s\n", p.xmin, p.xmax, "i", "a(i)");
    for (long i = 0; i < p.terms; i++)
        printf("%5ld %24.17g\n", i, p.a[i]);
}

void print_knots(const Nag_Spline *s) {
    printf("# knot, coefficient of the B-spline that starts there\n");
    for (Integer i = 0; i < s->n; i++)
        print_row(s->lamda[i], s->c + i, i < s->n - 4 ? 1 : 0);
}

void free_spline(Nag_Spline *s) {
    NAG_FREE(s->lamda);
    NAG_FREE(s->c);
}

double grid_point(double xmin, double xmax, long i, long points) {
    const double share = (double)i / (double)(points - 1);
    return fmin(xmax, fmax(xmin, (1 - share) * xmin + share * xmax));
}

void print_row(double x, const double *values, size_t count) {
    printf("%22.15g", x);
    for (size_t c = 0; c < count; c++) {
        printf(" %22.15g", values[c]);
        has_overflowed |= !(fabs(values[c]) < HUGE_VAL);
    }
    printf("\n");
}

void print_grid(const char *heading, const series columns[3], long points) {
    printf("# %s\n", heading);
    for (long i = 0; i < points; i++) {
        const double x = grid_point(columns->xmin, columns->xmax, i, points);
        print_row(
            x,
            (double[]){value_at(columns[0], x), value_at(columns[1], x), value_at(columns[2], x)},
            3);
    }
}
