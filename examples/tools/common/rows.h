/* Loading a table, and what the tools ask of its rows. */
#ifndef EXAMPLES_ROWS_H
#define EXAMPLES_ROWS_H

#include "program.h"
#include "reader.h"

/* A path of NULL or "-" is standard input. `columns` is as for read_table. */
table load_table(const char *path, layout kind, const char *columns);

/* Prints which column is x, which is y, and what the others are. */
void print_columns(const table *file, const char *others);

/* A copy of the rows in order of x, and of line where x is repeated. */
row *rows_by_x(const table *file);
void refuse_repeats(const row *sorted, size_t count);

/* Refuses a row with more than `most` numbers, and points to --columns. */
void refuse_more_columns(const row *rows, size_t count, size_t most, const char *cause);

#endif
