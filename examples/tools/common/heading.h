/* The lines around the rows of a table: titles, headings and a closing line. */
#ifndef EXAMPLES_HEADING_H
#define EXAMPLES_HEADING_H

#include "cells.h"

/* How the rows look, by a sample of those with two numbers or more. */
typedef struct {
    char separator;
    size_t usual;        /* the cells of the last */
    size_t most;         /* in any that is all numbers */
    bool may_have_names; /* as R writes them: in quotes, or counted from 1 between tabs */
} row_shape;

row_shape shape_of_rows(span text);

/* Whether a line above the first row, not counting its comment, is a title or a heading. */
bool is_heading(span line, row_shape rows, bool rows_may_hold_text);

bool is_closing_line(span line);

/* Columns go by position, so a heading that has x and y elsewhere must not be passed over. */
bool misplaces_x_and_y(span heading, row_shape rows);

/* The same for a comment, if it is nothing but one name for each column. */
bool comment_misplaces_x_and_y(span comment, row_shape rows);

#endif
