/* What the tools share. Whatever fails here ends the program with a message. */
#ifndef EXAMPLES_PROGRAM_H
#define EXAMPLES_PROGRAM_H

#include "reader.h"

#include <nag.h>

/* Interpolation takes O(n^2) time: this many conditions take seconds. */
enum { MOST_CONDITIONS = 20000 };

/* "--flag NUMBER", or "--flag WORD" if there are words, whose position is then the value. */
typedef struct {
    const char *flag, *argument, *help; /* a flag of NULL ends a list */
    long least, most, *value;
    const char *const *words;
} option;

typedef struct {
    const char *name;
    bool reads_a_file;
    const char *about; /* what it does, and what its input holds */
    const option *options;
} program;

/* Reads the options, answers --help and --version, and returns the file named, or NULL if there is
 * none. Also sends the library's messages to stderr. */
const char *start_program(int argc, char **argv, const program *tool);

/* The exit status, which is a failure also if a number printed was not finite or could not be
 * written. */
int end_program(bool is_sound);

void stop(const char *format, ...);

/* Errors as large as the data can move a curve of this size by `change`. Prints their growth as a
 * comment. Returns false, after a warning that ends with the advice, if rounding of the data alone
 * can spoil the curve's first six digits. */
bool report_growth(const char *curve, double change, double size, const char *advice);

/* Zeroed. */
void *allocate(size_t count, size_t size);

/* A path of NULL or "-" is standard input. */
table load_table(const char *path, layout kind);

/* A copy of the rows in order of x, and of line where x is repeated. */
row *rows_by_x(const table *file);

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
void print_knots(const Nag_Spline *s);
void free_spline(Nag_Spline *s);

/* Point i of evenly spaced points, the ends included. */
double grid_point(double xmin, double xmax, long i, long points);

void print_row(double x, const double *values, size_t count);

/* Prints x and the values of three series on such a grid. */
void print_grid(const char *heading, const series columns[3], long points);

#endif
