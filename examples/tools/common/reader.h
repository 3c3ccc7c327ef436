/* Reads numbers from text files as people and spreadsheets save them. docs/examples.md lists what
 * is accepted. Anything else is refused, with the line and the cause. */
#ifndef EXAMPLES_READER_H
#define EXAMPLES_READER_H

#include "columns.h"
#include "text.h"

typedef enum {
    LAYOUT_TABLE, /* optional headings, then rows of at least two numbers */
    LAYOUT_NAG    /* a title, then lines of numbers, which text may follow */
} layout;

typedef struct {
    long line;
    size_t count;
    const double *cell;
} row;

typedef struct {
    size_t rows, cells;
    row *row;
    double *cell; /* of all the rows, in order */
    column_choice columns;
    char error[300], notes[2000]; /* each note is a line on something that was passed over */
} table;

/* `columns` is NULL, or lists those to read. Returns false with result->error set. Call free_table
 * either way. */
bool read_table(FILE *file, layout kind, const char *columns, table *result);
void free_table(table *t);

#endif
