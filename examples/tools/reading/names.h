/* Matches the names in a heading to the columns below them, and tells what a name means. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

#include "heading.h"

/* The heading without its first cell, if that names nothing. */
span named_part(span heading, char separator);

/* Whether a heading leaves out the cell above the row numbers altogether, as R's does. */
bool lacks_first_cell(span heading, row_shape rows);

/* The names of a line that are still to be taken. */
typedef struct {
    span rest;
    row_shape rows;
    size_t column;          /* of the next name */
    bool are_far_apart;     /* two blanks separate the names, and a name may hold single ones */
    bool date_has_one_name; /* though it fills several cells of a row */
} name_list;

/* The line may be a comment. Between blanks the list is empty unless it has a name for each column,
 * since nothing else would show which name is whose. */
name_list names_in(span line, row_shape rows);

/* Takes the next name, with any unit in brackets, and the position of its column. Returns false at
 * the end of the list. */
bool next_name(name_list *names, span *name, size_t *column);

/* Whether a line names every column, and is more than a rule, a row of units in brackets or a
 * label such as "Source: NOAA". */
bool names_every_column(span line, row_shape rows);

/* Whether a line has a short phrase for each column, as "time in s, error of y" has, so that it is
 * no sentence. */
bool is_list_of_names(span line, row_shape rows);

typedef enum {
    NO_UNCERTAINTY,
    STANDARD_DEVIATION, /* of y */
    OTHER_UNCERTAINTY   /* a variance, a relative error, a confidence interval or an error in x */
} uncertainty;

/* What a column with this name holds, in a table whose x and y have the other two names. */
uncertainty uncertainty_named(span name, span x_name, span y_name);

/* Whether a name is that of y with a d before it. Such a column may hold slopes or errors. */
bool is_differential(span name, span y_name);

/* Whether the name of column 1 or 2 is that of an uncertainty, although the third is not, as in
 * "t, t_err, T". `other` is the name of the other of those two columns. */
bool stands_before_its_values(span name, span other, span third);

#endif
