#include "program.h"

#include <errno.h>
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

static void read_option(const option *wanted, const char *text) {
    char *end;
    *wanted->value = strtol(text, &end, 10);
    if (end == text || *end != '\0' || *wanted->value < wanted->least ||
        *wanted->value > wanted->most)
        stop("%s takes a whole number from %ld to %ld", wanted->flag, wanted->least, wanted->most);
}

const char *start_program(int argc, char **argv, const char *usage, const option *options) {
    chebport_int set = 1, standard_error = 0;
    x04aaf_(&set, &standard_error);
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const option *match = options;
        while (match->flag != NULL && strcmp(match->flag, argv[i]) != 0)
            match++;
        if (match->flag != NULL) {
            read_option(match, ++i < argc ? argv[i] : "");
        } else if (strcmp(argv[i], "--help") == 0) {
            printf("usage: %s\n", usage);
            exit(EXIT_SUCCESS);
        } else if (path != NULL || (argv[i][0] == '-' && argv[i][1] != '\0')) {
            stop("unexpected argument %s\nusage: %s", argv[i], usage);
        } else {
            path = argv[i];
        }
    }
    return path;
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

void print_grid(const char *heading, const series *columns, size_t count, long points) {
    const double xmin = columns->xmin, xmax = columns->xmax;
    printf("# %s\n", heading);
    for (long i = 0; i < points; i++) {
        const double share = (double)i / (double)(points - 1);
        const double x = fmin(xmax, fmax(xmin, (1 - share) * xmin + share * xmax));
        printf("%22.15g", x);
        for (size_t c = 0; c < count; c++)
            printf(" %22.15g", value_at(columns[c], x));
        printf("\n");
    }
}
