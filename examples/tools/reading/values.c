/* Reads the cells of a row into the table. */
#include "alignment.h"
#include "parser.h"

#include <stdlib.h>

/* Returns an array with room for one more element than `count`, or NULL if memory runs out. */
static void *with_room(void *array, size_t count, size_t *room, size_t size) {
    if (count < *room)
        return array;
    *room = 2 * count + 64;
    return realloc(array, *room * size);
}

static bool add_value(parser *p, double value) {
    table *const t = p->result;
    double *const cells = with_room(t->cell, t->cells, &p->room_for_cells, sizeof *cells);
    if (cells == NULL)
        return refuse(p, "out of memory");
    t->cell = cells;
    t->cell[t->cells++] = value;
    return true;
}

/* Whether 1,234 has a decimal comma stays in doubt until some number shows that it must. */
static bool add_number(parser *p, span cell, char separator) {
    table *const t = p->result;
    double value;
    char mark;
    if (!parse_number(cell, &value, &mark))
        return refuse_cell(p, cell,
                           p->options.kind == LAYOUT_TABLE && t->columns.chosen == 0
                               ? "is not a finite number" USE_COLUMNS
                               : "is not a finite number");
    if (mark != 0 && t->decimal_mark != 0 && mark != t->decimal_mark)
        return refuse_cell(p, cell, "has a different decimal mark from the numbers before it");
    if (mark == ',' && (separator == ';' || !could_be_thousands(cell)))
        p->thousands.line = 0;
    else if (mark == ',' && t->decimal_mark == 0)
        p->thousands = (place){cell, p->line};
    if (mark != 0)
        t->decimal_mark = mark;
    return add_value(p, value);
}

/* Takes the date at the front of *rest. */
static bool add_date(parser *p, span *rest, char separator) {
    const table *const t = p->result;
    const span cell = cell_at(*rest, separator, 0);
    written_date date;
    span written;
    const size_t width = take_date(rest, separator, &date, &written);
    if (width == 0)
        return refuse_cell(p, cell, "is not a date, as x is in the other rows");
    if (width != t->columns.rest_of_date + 1 && (t->columns.chosen > 0 || separator != ' '))
        return refuse_cell(p, written, "fills more or fewer cells than the first date does");
    double days;
    const char *const cause = date_to_days(date, t->notation.order, &days);
    if (cause != NULL)
        return refuse_cell(p, written, cause);
    if (date.has_zone != t->notation.is_utc)
        return refuse_cell(p, written,
                           date.has_zone ? "has a time zone, but the first date has none"
                                         : "has no time zone, but the first date has one");
    return add_value(p, days);
}

/* Rows may differ in their separators, unless the positions of the columns matter. */
static char separator_for(parser *p, span line) {
    const table *const t = p->result;
    if (t->columns.chosen > 0 || t->columns.first > 0 || t->notation.is_date)
        return p->rows.separator;
    char separator = separator_of(line);
    /* After semicolons, "1,5" is one number, and so it is in a table with tabs and such commas. */
    if (p->has_semicolons && (separator == ',' || p->options.kind == LAYOUT_TABLE))
        separator = ';';
    if (t->decimal_mark == ',' && separator == ',' && p->rows.separator == '\t')
        separator = '\t';
    p->has_semicolons |= separator == ';';
    if (separator == '\t' && p->rows.separator == ' ')
        separator = ' ';
    /* Trimming hides the tab beside an empty cell at either end. */
    if (separator == ' ' && p->rows.separator == '\t' && count_cells(line, ' ').all == 1)
        separator = '\t';
    return separator;
}

/* What has been found in a row so far. */
typedef struct {
    size_t first_empty; /* the column of the first empty cell, counted from 1, or 0 */
    bool is_incomplete; /* a value that is needed is missing */
} row_state;

/* Marks the row as one to drop, or refuses it with a message that names the column. */
static bool add_missing(parser *p, row_state *state, span cell, const char *what, size_t column) {
    char cause[200];
    state->is_incomplete = true;
    if (p->options.skips_missing)
        return true;
    (void)snprintf(cause, sizeof cause, "%s in column %lu%s", what, (unsigned long)column,
                   p->options.kind == LAYOUT_TABLE ? USE_SKIP_MISSING : "");
    return is_empty(cell) ? refuse(p, cause) : refuse_cell(p, cell, cause);
}

/* Takes the k-th column that is read from the front of *rest. Empty cells may end a row, since it
 * may give fewer derivatives than another, but they may not stand before a number. */
static bool add_cell(parser *p, row_state *state, span *rest, char separator, size_t k) {
    const table *const t = p->result;
    const size_t column = column_at(&t->columns, k) + 1;
    span from_here = *rest;
    const span cell = before_comment(take_cell(rest, separator));
    if (p->options.leaves_out_uncertainties && k < MOST_CHOSEN && t->holds[k] != NO_UNCERTAINTY)
        return true;
    if (is_empty(cell) || marks_missing_value(cell)) {
        if (k == 0 && separator != ' ')
            *rest = from_cell(*rest, separator, t->columns.rest_of_date);
        if (state->first_empty == 0 && is_empty(cell))
            state->first_empty = column;
        return is_empty(cell) ||
               add_missing(p, state, cell, "is not a finite number but a missing value", column);
    }
    if (state->first_empty > 0 &&
        !add_missing(p, state, cell, "follows an empty cell", state->first_empty))
        return false;
    if (k > 0 || !t->notation.is_date)
        return add_number(p, cell, separator);
    const bool is_added = add_date(p, &from_here, separator);
    *rest = from_here;
    return is_added;
}

static bool add_cells(parser *p, row_state *state, span line) {
    const column_choice *const choice = &p->result->columns;
    const size_t first = p->result->cells;
    const char separator = separator_for(p, line);
    span rest = line;
    if (choice->first > 0 && !is_number(take_cell(&rest, separator)))
        return refuse_cell(p, cell_at(line, separator, 0), "is not a row number");
    for (size_t k = 0; choice->chosen > 0 ? k < choice->chosen : !is_empty(rest); k++) {
        if (choice->chosen > 0)
            rest = from_cell(line, separator, choice->position[k]);
        if (!add_cell(p, state, &rest, separator, k))
            return false;
    }
    const size_t found = p->result->cells - first;
    if (p->options.kind == LAYOUT_NAG || found >= 2 || state->is_incomplete)
        return true;
    return add_missing(
        p, state, span_of(""),
        choice->chosen > 0
            ? "the row ends before the columns that were chosen, with an empty cell"
            : "a row needs at least two numbers, x and y, but this has an empty cell",
        column_at(choice, found) + 1);
}

bool add_row(parser *p, span line) {
    table *const t = p->result;
    const size_t first = t->cells;
    if (!is_empty(p->full_row) &&
        (p->used > 0 ? may_be_shifted(line, p->full_row, &t->columns, p->used)
                     : has_hole(line, p->full_row)))
        return refuse(p, "its columns do not line up with those of the other rows. Between "
                         "blanks, a missing cell shifts the later ones; write NA in its place, "
                         "which --skip-missing can drop");
    row_state state = {0, false};
    if (!add_cells(p, &state, line))
        return false;
    if (state.is_incomplete) {
        t->cells = first;
        t->dropped++;
        return true;
    }
    row *const rows = with_room(t->row, t->rows, &p->room_for_rows, sizeof *rows);
    if (rows == NULL)
        return refuse(p, "out of memory");
    t->row = rows;
    t->row[t->rows++] = (row){p->line, t->cells - first, NULL}; /* the cells may yet move */
    return true;
}
