/* Reads numbers from text files as people and spreadsheets save them. docs/tools.md lists what is
 * accepted. Anything else is refused, with the line and the cause. */
#ifndef TOOLS_READER_H
#define TOOLS_READER_H

#include "columns.h"
#include "names.h"
#include "text.h"

typedef enum {
    LAYOUT_TABLE, /* optional headings, then rows of at least two numbers */
    LAYOUT_NAG    /* a title, then lines of numbers, which text may follow */
} layout;

typedef struct {
    layout kind;
    const char *columns;           /* the list of --columns, or NULL */
    bool skips_missing;            /* a row with a missing cell is dropped, and not refused */
    bool third_is_sigma;           /* whatever its heading says */
    bool leaves_out_uncertainties; /* such columns are not read, and may hold anything */
} reader_options;

typedef struct {
    long line;
    size_t count;
    const double *cell;
} row;

/* Whether x is a date, and how the table writes it. */
typedef struct {
    bool is_date, is_utc;
    date_order order;
} x_notation;

enum { NAME_SIZE = 100 };

typedef struct {
    size_t rows, cells;
    row *row;
    double *cell; /* of all the rows, in order */
    column_choice columns;
    uncertainty holds[MOST_CHOSEN];            /* for each k of column_at */
    char x_name[NAME_SIZE], y_name[NAME_SIZE]; /* the headings in UTF-8, or empty */
    x_notation notation;
    char decimal_mark;            /* or 0 if no number has one */
    size_t dropped;               /* rows with a missing cell */
    char error[400], notes[2000]; /* each note is a line on something that was passed over */
} table;

/* Returns false with result->error set. Call free_table either way. */
bool read_table(FILE *file, reader_options options, table *result);
void free_table(table *t);

#endif
