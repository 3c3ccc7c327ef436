/* The options that the two table tools share, and the output that those options ask for. */
#ifndef TOOLS_REQUEST_H
#define TOOLS_REQUEST_H

#include "tables.h"

enum { TEXT_FORMAT, CSV_FORMAT, C_FORMAT, FORTRAN_FORMAT };

typedef struct {
    reader_options reading;
    long grid, format; /* a grid of 0 is not given */
    const char *at, *at_file, *name, *plot;
} request;

/* Writes the shared options, which will fill in a request, after a tool's own. The array must have
 * room for SHARED_OPTIONS more, and be zero there. */
enum { SHARED_OPTIONS = 10 };
void add_shared_options(option *options, request *r, const char *sigma_help, const char *grid_help);

/* Refuses options that do not go together. `path` is the table's. */
void check_request(request *r, const char *path);

/* The x that --at or --at-file asks for, or none. */
abscissae requested_x(const request *r, const table *file);

/* So many evenly spaced x over the range of a curve. Dates are rounded to whole seconds, or finer
 * if they are close, so that they read back exactly. */
abscissae grid_over(const curve *c, size_t count, x_notation notation);

/* Prints the function, or else the table at these x, in the format asked for. */
void print_result(const request *r, const curve *c, table_columns columns, abscissae at,
                  const table *file);

#endif
