/* Reads numbers from text files as people and spreadsheets save them. docs/examples.md lists what
 * is accepted. Anything else is refused, with the line and the cause. */
#ifndef EXAMPLES_READER_H
#define EXAMPLES_READER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

enum { MOST_BYTES = 16 << 20 };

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
    char error[200];
} table;

/* Returns false with result->error set. Call free_table either way. */
bool read_table(FILE *file, layout kind, table *result);
void free_table(table *t);

#endif
