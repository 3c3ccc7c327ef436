/* What the text above a table says of its columns. */
#ifndef EXAMPLES_HEADING_H
#define EXAMPLES_HEADING_H

#include "cells.h"

/* How the rows of numbers look. */
typedef struct {
    char separator;
    size_t most; /* columns in any row */
} row_shape;

/* Whether a line above the first row, not counting its comment, is a title or a heading. */
bool is_heading(span line, line_shape shape, char row_separator);

/* Columns go by position, so a heading that has x and y elsewhere must not be passed over. */
bool misplaces_x_and_y(span heading, row_shape rows);

/* The same for a comment, if it is nothing but one name for each column. */
bool comment_misplaces_x_and_y(span comment, row_shape rows);

#endif
