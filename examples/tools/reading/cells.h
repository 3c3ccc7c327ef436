/* One line of a table: its comment, its cells, and the numbers, dates and words in them. */
#ifndef TOOLS_CELLS_H
#define TOOLS_CELLS_H

#include "dates.h"

#include <math.h>

/* Where the comment of a line starts, or the end of the line if it has none. */
const char *comment_start(span line);

/* The line without its comment. */
span uncommented(span line);

/* A cell without the comment after it, or the whole cell if nothing comes before the comment. */
span before_comment(span cell);

/* The first of ';', '\t', ',' and ' ' that stands between things on the line. */
char separator_of(span line);

/* Takes the next cell from the front of a line, without blanks or quotes around it. */
span take_cell(span *line, char separator);

/* The line from the cell at a position on. Positions count from 0. */
span from_cell(span line, char separator, size_t position);

/* The cell at a position. It is empty if the line is too short. */
span cell_at(span line, char separator, size_t position);

typedef struct {
    size_t all;     /* up to the last cell that is not empty */
    size_t numbers; /* those that are finite numbers */
    size_t dates;   /* those that are dates and not also numbers */
} cell_count;

cell_count count_cells(span line, char separator);

/* Reads a finite decimal number, with E or D for its exponent and with either decimal mark.
 * *mark becomes the mark, or 0 if there is none. */
bool parse_number(span cell, double *value, char *mark);

/* The number in a cell, or NaN if it holds none. */
double number_in(span cell);
bool is_number(span cell);

/* MinGW's isnan warns of a conversion to float. */
static inline bool is_nan(double x) { return !(fabs(x) <= HUGE_VAL); }

/* Whether the comma of a number could separate thousands, as that of 1,234 could. */
bool could_be_thousands(span number);

/* Whether a cell says that its value is missing, as NA does. */
bool marks_missing_value(span cell);

/* Takes a date from the front of a line, and returns the number of cells that it fills, or 0 if
 * there is no date. A time in the next cell belongs to it, and "31 Jan 2024" between blanks fills
 * three. *written is the text of the date. */
size_t take_date(span *line, char separator, written_date *date, span *written);

/* The number of cells that a date at this position fills, or 0. */
size_t date_width(span line, char separator, size_t position);

/* Takes the next word from the front of a heading, without any unit in brackets. It is empty at the
 * end of the line. */
span take_name(span *line);

/* How a line looks, whatever its separator. A word starts with a letter, perhaps in brackets, or
 * with the = or @ of a formula, or has no digit. Anything else counts as a number here, even if it
 * is mistyped. */
typedef struct {
    size_t words, numbers;
    const char *first_word; /* or the end of the line */
    bool starts_with_word;
} line_shape;

line_shape shape_of(span line);

#endif
