/* Tells the rows of a table from the lines around them: titles, headings and a closing line. */
#ifndef TOOLS_HEADING_H
#define TOOLS_HEADING_H

#include "cells.h"

/* How the rows look, judged by a sample of the lines that hold two numbers, or a date and one. */
typedef struct {
    span last;    /* the last line of the sample, which is surely no title */
    size_t usual; /* the number of cells in that line */
    size_t most;  /* the most cells in a line that has only numbers and dates */
    char separator;
    bool may_have_names; /* rows start as R names them: in quotes, or counted from 1 before a tab */
} row_shape;

row_shape shape_of_rows(span text);

/* Whether a line above the first row, not counting its comment, is a title or a heading. */
bool is_heading(span line, row_shape rows, bool rows_may_hold_text);

/* Whether a line below the rows only marks their end. */
bool is_closing_line(span line);

/* Whether a line has a word such as "of" or "against", as a sentence has. */
bool is_sentence(span line);

/* Whether a word is one such as "of" or "against", which joins the parts of a sentence. */
bool is_connective(span word);

/* Whether a heading puts the names x and y anywhere but first and second. Columns are taken by
 * position, so such a heading must not be passed over. */
bool misplaces_x_and_y(span heading, row_shape rows);

/* The same for a comment, if it is nothing but one name for each column. */
bool comment_misplaces_x_and_y(span comment, row_shape rows);

#endif
