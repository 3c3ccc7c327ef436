/* The reader's view of one line: words, numbers and the cells that hold them. */
#ifndef EXAMPLES_CELLS_H
#define EXAMPLES_CELLS_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *start, *end;
} span;

static inline bool is_empty(span text) { return text.start == text.end; }

bool is_one_of(char c, const char *set);
bool has_any_of(span text, const char *set);

/* Where a comment starts, or the end of the line. */
const char *comment_start(span line);

/* The whole cell if nothing comes before. */
span before_comment(span cell);

/* ';', '\t', ',' or ' ': the first of these that stands between things on the line. */
char separator_of(span line);

/* Takes the next cell from the front of a line, without blanks or quotes around it. */
span take_cell(span *line, char separator);

/* Counted from 0. It is empty if the line is too short. */
span cell_at(span line, char separator, size_t position);

/* Up to the last that is not empty. */
typedef struct {
    size_t all, numbers;
} cell_count;

cell_count count_cells(span line, char separator);

/* Reads a finite decimal number, with E or D for its exponent and with either decimal mark.
 * *mark becomes the mark, or 0 if there is none. */
bool parse_number(span cell, double *value, char *mark);

/* The same, or NaN. */
double number_in(span cell);

/* MinGW's isnan warns of a conversion to float. */
static inline bool is_nan(double x) { return !(fabs(x) <= HUGE_VAL); }

/* As 1,234 could. */
bool could_be_thousands(span number);

/* These ignore case. */
bool same_text(span a, span b);
bool spells(span token, const char *name);

/* Takes the next word from the front of a heading, without any unit in brackets. It is empty at the
 * end of the line. */
span take_name(span *line);

/* How a line looks, whatever its separator. A word starts with a letter, perhaps in brackets, or
 * has no digit. */
typedef struct {
    size_t words, numbers;
    const char *first_word; /* or the end of the line */
    bool starts_with_word;
} line_shape;

line_shape shape_of(span line);

#endif
