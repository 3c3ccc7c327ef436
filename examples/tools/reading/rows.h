/* Loads a table for a tool, and checks its rows. A failure here ends the program. */
#ifndef TOOLS_ROWS_H
#define TOOLS_ROWS_H

#include "command/program.h"
#include "reader.h"

/* Whether a path stands for standard input, as NULL and "-" do. */
bool is_standard_input(const char *path);
FILE *open_input(const char *path);

/* Reads a file, and prints the reader's notes on standard error. */
table load_table(const char *path, reader_options options);

/* If some rows have three numbers and none has more, drops those that have two. Then says how many
 * rows have been dropped in all. A ragged table, as one of derivatives may be, loses no more. */
void drop_short_rows(table *file, bool may_be_ragged);

/* Says which column is x, which is y and which are left out, and what the unit of a date is.
 * `others` is what the remaining columns are taken as. */
void describe_columns(const table *file, reader_options options, const char *others);

/* Sorts the rows by x, and by line where x is repeated, into new memory. */
row *rows_by_x(const table *file);

/* Refuses two rows with the same x. */
void refuse_repeats(const table *file, const row *sorted);

/* Refuses a row with more than `most` numbers, and points to --columns. */
void refuse_more_columns(const table *file, size_t most, const char *cause);

/* x as the user would write it: a number or an ISO date that reads back exactly. */
const char *format_x(decimal *room, x_notation notation, double x);
#define X_TEXT(notation, x) format_x(&(decimal){""}, notation, x)

#endif
