/* What the example programs share. Whatever fails here ends the program with a message. */
#ifndef EXAMPLES_PROGRAM_H
#define EXAMPLES_PROGRAM_H

#include "reader.h"

#include <chebport.h>

/* Interpolation takes O(n^2) time: this many conditions take seconds. */
enum { MOST_CONDITIONS = 20000 };

typedef struct {
    const char *flag; /* NULL ends a list */
    long least, most, *value;
} option;

/* Reads "--flag NUMBER" options and returns the one other argument, or NULL if there is none.
 * Also sends the library's messages to stderr. */
const char *start_program(int argc, char **argv, const char *usage, const option *options);

void stop(const char *format, ...);

/* Zeroed. */
void *allocate(size_t count, size_t size);

/* A path of NULL or "-" is standard input. */
table load_table(const char *path, layout kind);

typedef struct {
    double xmin, xmax;
    chebport_int terms;
    double *a;
} series;

/* These two allocate the coefficients of their result. The integral is 0 at xmin. */
series derivative_of(series p);
series integral_of(series p);
double value_at(series p, double x);

void print_series(series p);

/* Prints x and the value of each series at evenly spaced points, the ends included. */
void print_grid(const char *heading, const series *columns, size_t count, long points);

#endif
