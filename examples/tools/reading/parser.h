/* The state that the parts of the reader share. reader.c sorts the lines into rows and others,
 * survey.c settles what the columns hold, and values.c reads each row. A function that returns
 * false has refused the file, and has left the message in the table. */
#ifndef TOOLS_PARSER_H
#define TOOLS_PARSER_H

#include "reader.h"

#define USE_COLUMNS "; --columns chooses the columns to read"
#define USE_SKIP_MISSING "; --skip-missing drops such rows"

typedef struct {
    span text;
    long line; /* or 0 if there is no such place */
} place;

typedef struct {
    table *result;
    reader_options options;
    row_shape rows;
    long line;
    size_t room_for_rows, room_for_cells;
    const char *named_heading; /* the line where --columns found its names, or NULL */
    place heading;             /* the last title or heading */
    span last_words;           /* the last line above the rows with words, even in a comment */
    span names[2];             /* the last line that names the columns, and the one before it */
    place row_count, closing;
    bool has_started; /* the first row has been seen, though it may have been dropped */
    span full_row;    /* to compare the rows with, or empty if they need no such check */
    size_t used;      /* how many columns that comparison covers, or 0 if all are read */
    bool has_semicolons;
    place thousands; /* the first number with a comma, while all such could be thousands */
} parser;

/* These refuse the file: at the current line, quoting a place, or quoting a cell of this line. */
bool refuse(const parser *p, const char *cause);
bool refuse_at(parser *p, place at, const char *cause);
bool refuse_cell(parser *p, span cell, const char *cause);

/* Adds a note that quotes a place. Notes on titles take only the first half of the room, so that
 * they crowd out nothing. */
void add_note(const parser *p, place at, const char *what, bool is_title);

/* Settles which column is x, whether it holds dates, and what the headings say. `text` runs from
 * the first row to the end of the file. */
bool survey_columns(parser *p, span text);

/* Reads a row into the table, or drops it if it has a missing cell and that is allowed. */
bool add_row(parser *p, span line);

#endif
