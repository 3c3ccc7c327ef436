/* Decides which columns of a table are read. */
#ifndef TOOLS_COLUMNS_H
#define TOOLS_COLUMNS_H

#include "heading.h"

enum { MOST_CHOSEN = 32 };

/* Positions count from 0. If none is chosen, x is at `first`, and every column after it is read. */
typedef struct {
    size_t chosen, position[MOST_CHOSEN], first;
    size_t rest_of_date; /* how many more cells x fills, as the time after a date does */
} column_choice;

/* The position of the k-th column that is read: x for k = 0, y for k = 1, and so on. */
size_t column_at(const column_choice *choice, size_t k);

/* Chooses the columns in a list of numbers and names, with commas between. If the list has names,
 * *heading becomes the start of the line that has them. Returns NULL, or the rest of a sentence
 * that says what is wrong with *culprit. */
const char *choose_columns(const char *list, span text, row_shape rows, column_choice *choice,
                           const char **heading, span *culprit);

/* What the first column of a text holds. Row numbers count up from 0 or 1. */
typedef enum { ROW_NUMBERS, WHOLE_NUMBERS, ANY_NUMBERS } first_cells;
first_cells kind_of_first_cells(span text, char separator);

#endif
