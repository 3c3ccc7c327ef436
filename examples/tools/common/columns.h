/* Which columns of a table are read. */
#ifndef EXAMPLES_COLUMNS_H
#define EXAMPLES_COLUMNS_H

#include "heading.h"

enum { MOST_CHOSEN = 32 };

/* Positions count from 0. If none is chosen, all are read from `first` on. */
typedef struct {
    size_t chosen, position[MOST_CHOSEN], first;
} column_choice;

static inline size_t column_at(const column_choice *choice, size_t k) {
    return choice->chosen > 0 ? choice->position[k] : choice->first + k;
}

/* From a list of numbers and names, with commas between. If it has names, sets *heading to the
 * start of the line that has them. Returns NULL, or what is wrong with *culprit. */
const char *choose_columns(const char *list, span text, row_shape rows, column_choice *choice,
                           const char **heading, span *culprit);

/* Of the rows in a text. Row numbers run from 0 or 1. */
typedef enum { ROW_NUMBERS, WHOLE_NUMBERS, ANY_NUMBERS } first_cells;
first_cells kind_of_first_cells(span text, char separator);

/* The heading without its first cell, if that names nothing. */
span named_part(span heading, char separator);

/* R leaves out the cell above its row numbers altogether. */
bool lacks_first_cell(span heading, row_shape rows);

#endif
