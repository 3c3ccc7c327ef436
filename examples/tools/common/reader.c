#include "reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define USE_COLUMNS "; --columns chooses the columns to read"

typedef struct {
    span text;
    long line;
} place;

typedef struct {
    table *result;
    layout kind;
    row_shape rows;
    long line;
    const char *named_heading; /* the line where --columns found its names, or NULL */
    place heading, row_count, closing, first_row;
    bool has_semicolons;
    char decimal_mark; /* of the numbers so far, or 0 */
    place thousands;   /* the first number with a comma, while all such could be thousands */
} parser;

static bool refuse(const parser *p, const char *cause) {
    (void)snprintf(p->result->error, sizeof p->result->error, "line %ld: %s", p->line, cause);
    return false;
}

static int shown(span text) {
    return text.end - text.start < 40 ? (int)(text.end - text.start) : 40;
}

static bool refuse_at(parser *p, place at, const char *cause) {
    char text[240];
    p->line = at.line;
    if (memchr(at.text.start, '\0', (size_t)(at.text.end - at.text.start)) != NULL)
        return refuse(p,
                      "the file is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
    (void)snprintf(text, sizeof text, "\"%.*s\" %s", shown(at.text), at.text.start, cause);
    return refuse(p, text);
}

static bool refuse_cell(parser *p, span cell, const char *cause) {
    return refuse_at(p, (place){cell, p->line}, cause);
}

/* Titles take only the first half of the room, so that they crowd out nothing. */
static void note(const parser *p, place at, const char *what, bool is_title) {
    char *const notes = p->result->notes;
    const size_t used = strlen(notes), room = sizeof p->result->notes - used;
    if (!is_title || room > used)
        (void)snprintf(notes + used, room, "note: line %ld: \"%.*s\" %s\n", at.line, shown(at.text),
                       at.text.start, what);
}

static bool add_cell(parser *p, span cell, char separator) {
    double value;
    char mark;
    if (!parse_number(cell, &value, &mark))
        return refuse_cell(p, cell,
                           p->kind == LAYOUT_TABLE && p->result->columns.chosen == 0
                               ? "is not a finite number" USE_COLUMNS
                               : "is not a finite number");
    if (mark != 0 && p->decimal_mark != 0 && mark != p->decimal_mark)
        return refuse_cell(p, cell, "has a different decimal mark from the numbers before it");
    if (mark == ',' && (separator == ';' || !could_be_thousands(cell)))
        p->thousands.line = 0;
    else if (mark == ',' && p->decimal_mark == 0)
        p->thousands = (place){cell, p->line};
    if (mark != 0)
        p->decimal_mark = mark;
    p->result->cell[p->result->cells++] = value;
    return true;
}

static char separator_for(parser *p, span line) {
    if (p->result->columns.chosen > 0 || p->result->columns.first > 0)
        return p->rows.separator;
    char separator = separator_of(line);
    /* After semicolons, "1,5" is one number, and so it is in a table with tabs and such commas. */
    if (p->has_semicolons && (separator == ',' || p->kind == LAYOUT_TABLE))
        separator = ';';
    if (p->decimal_mark == ',' && separator == ',' && p->rows.separator == '\t')
        separator = '\t';
    p->has_semicolons |= separator == ';';
    if (separator == '\t' && p->rows.separator == ' ')
        separator = ' ';
    return separator;
}

/* Between blanks, a word that only some rows have would shift the columns after it. */
static bool is_shifted(const parser *p, span line, size_t position) {
    span first = p->first_row.text;
    if (p->rows.separator != ' ' || count_cells(line, ' ').all == count_cells(first, ' ').all)
        return false;
    while (position-- > 0)
        if (!is_nan(number_in(take_cell(&line, ' '))) != !is_nan(number_in(take_cell(&first, ' '))))
            return true;
    return false;
}

static bool add_row(parser *p, span line) {
    table *const t = p->result;
    const size_t first = t->cells, chosen = t->columns.chosen;
    const char separator = separator_for(p, line);
    span rest = line;
    if (t->columns.first > 0 && is_nan(number_in(take_cell(&rest, separator))))
        return refuse_cell(p, cell_at(line, separator, 0), "is not a row number");
    bool gap = false;
    for (size_t k = 0; chosen > 0 ? k < chosen : !is_empty(rest); k++) {
        span cell = chosen > 0 ? cell_at(line, separator, t->columns.position[k])
                               : take_cell(&rest, separator);
        cell = before_comment(cell);
        if (is_empty(cell))
            gap = true;
        else if (gap)
            return refuse_cell(p, cell, "follows an empty cell; a row must have no gap");
        else if (!add_cell(p, cell, separator))
            return false;
        else if (chosen > 0 && is_shifted(p, line, t->columns.position[k]))
            return refuse(p, "its columns do not line up with those of the first row");
    }
    if (p->kind == LAYOUT_TABLE && t->cells - first < 2)
        return refuse(p, chosen > 0 ? "the row ends before the columns that were chosen"
                                    : "a row needs at least two numbers, x and y");
    t->row[t->rows++] = (row){p->line, t->cells - first, t->cell + first};
    return true;
}

static const char misplaced[] = "the first two columns must be x and y, in that order" USE_COLUMNS;

/* Skips an unnamed first column that counts the rows, given the text from the first row on. */
static bool settle_first_column(parser *p, span text) {
    const span heading = p->heading.text;
    const char separator = p->rows.separator;
    const bool is_unnamed = named_part(heading, separator).start > heading.start;
    if (p->rows.most < 3 || (!is_unnamed && !lacks_first_cell(heading, p->rows)))
        return true;
    const first_cells kind = kind_of_first_cells(text, separator);
    if (kind == ROW_NUMBERS &&
        (is_unnamed || number_in(cell_at(p->first_row.text, separator, 0)) == 1)) {
        p->result->columns.first = 1;
        note(p, p->heading, "does not name column 1, which counts the rows, so it is skipped",
             false);
    } else if (is_unnamed && (kind == WHOLE_NUMBERS || misplaces_x_and_y(heading, p->rows))) {
        return refuse_at(p, p->heading,
                         "does not name column 1, which may be row numbers" USE_COLUMNS);
    }
    return true;
}

static bool add_heading(parser *p, span line) {
    const line_shape shape = shape_of(line);
    p->heading = (place){line, p->line};
    const bool is_labelled = shape.starts_with_word && has_any_of(line, ":=");
    if (!is_labelled && shape.numbers > 0 &&
        (shape.numbers > 1 || shape.words < 2 || !shape.starts_with_word))
        note(p, p->heading, "is taken as a title", true);
    return p->result->columns.chosen > 0 ||
           !misplaces_x_and_y(named_part(line, p->rows.separator), p->rows) || refuse(p, misplaced);
}

/* Cuts off the text after the numbers, which a colon or a word starts. */
static span numbers_of(span line) {
    const char *const colon = memchr(line.start, ':', (size_t)(line.end - line.start));
    if (colon != NULL)
        line.end = colon;
    const line_shape shape = shape_of(line);
    if (!shape.starts_with_word)
        line.end = shape.first_word;
    return line;
}

static bool parse_nag_line(parser *p, span whole) {
    const span line = numbers_of((span){whole.start, comment_start(whole)});
    const line_shape shape = shape_of(line);
    if (shape.words + shape.numbers == 0 ||
        (p->line == 1 && (shape.words > 0 || shape.numbers < 3)))
        return true;
    return (p->result->rows == 0 && is_heading(line, p->rows, false)) || add_row(p, line);
}

/* A heading, the number of rows, or the first row. */
static bool parse_before_rows(parser *p, span line, span cells, const char *end) {
    const bool has_choice = p->result->columns.chosen > 0;
    if (p->named_heading != NULL && line.start <= p->named_heading)
        return add_heading(p, line);
    const span first = cell_at(line, p->rows.separator, 0);
    if (p->row_count.line == 0 && count_cells(line, p->rows.separator).all == 1 &&
        !is_nan(number_in(first)) && !has_any_of(first, ".,")) {
        p->row_count = (place){first, p->line};
        return true;
    }
    if (is_heading(cells, p->rows, has_choice))
        return add_heading(p, line);
    p->first_row = (place){cells, p->line};
    if (!has_choice && p->heading.line > 0 && !settle_first_column(p, (span){line.start, end}))
        return false;
    return add_row(p, cells);
}

static bool parse_table_line(parser *p, span whole, const char *end) {
    const bool has_rows = p->result->rows > 0, has_choice = p->result->columns.chosen > 0;
    const span line = {whole.start, comment_start(whole)};
    /* With chosen columns, the mark of a comment may be in the cell of another. */
    const span cells = has_choice && p->rows.separator != ' ' ? whole : line;
    const line_shape shape = shape_of(line);
    if (shape.words + shape.numbers == 0 && !(has_choice && has_any_of(line, ",;")))
        return has_rows || has_choice || !comment_misplaces_x_and_y(whole, p->rows) ||
               refuse(p, misplaced);
    if (count_cells(cells, p->rows.separator).all == 0)
        return true;
    if (p->closing.line > 0)
        return refuse_at(p, p->closing, "is not a finite number, nor the last line");
    if (has_rows && is_closing_line(cells)) {
        p->closing = (place){line, p->line};
        note(p, p->closing, "is taken as the end of the table", false);
        return true;
    }
    return has_rows ? add_row(p, cells) : parse_before_rows(p, line, cells, end);
}

static bool check_whole(parser *p) {
    char cause[100];
    if (p->result->rows == 0)
        return refuse(p,
                      p->kind == LAYOUT_TABLE && p->result->columns.chosen == 0 && p->rows.usual > 0
                          ? "the file ends without a row of numbers alone" USE_COLUMNS
                          : "the file ends without a row of numbers");
    if (p->thousands.line > 0)
        return refuse_at(p, p->thousands,
                         "could be thousands or have a decimal comma; use decimal points, or "
                         "semicolons between the cells");
    (void)snprintf(cause, sizeof cause,
                   "is neither a row of x and y nor the number of rows, which is %lu",
                   (unsigned long)p->result->rows);
    return p->row_count.line == 0 || number_in(p->row_count.text) == (double)p->result->rows ||
           refuse_at(p, p->row_count, cause);
}

static bool allocate_rows(parser *p, span text) {
    size_t rows = 1, cells = 1;
    while (!is_empty(text)) {
        const size_t numbers = shape_of(take_line(&text)).numbers;
        rows += numbers > 0;
        cells += numbers > 0 && p->result->columns.chosen > 0 ? p->result->columns.chosen : numbers;
    }
    p->result->cell = malloc(cells * sizeof *p->result->cell);
    p->result->row = malloc(rows * sizeof *p->result->row);
    return (p->result->cell != NULL && p->result->row != NULL) || refuse(p, "out of memory");
}

static bool parse(parser *p, span text, const char *columns) {
    table *const t = p->result;
    p->rows = shape_of_rows(text);
    span culprit;
    const char *const cause = columns == NULL ? NULL
                                              : choose_columns(columns, text, p->rows, &t->columns,
                                                               &p->named_heading, &culprit);
    if (cause != NULL) {
        (void)snprintf(t->error, sizeof t->error, "--columns: \"%.*s\" %s", shown(culprit),
                       culprit.start, cause);
        return false;
    }
    if (!allocate_rows(p, text))
        return false;
    for (p->line = 1; !is_empty(text); p->line++) {
        const span line = take_line(&text);
        if (!(p->kind == LAYOUT_NAG ? parse_nag_line(p, line)
                                    : parse_table_line(p, line, text.end)))
            return false;
    }
    p->line -= p->line > 1 ? 1 : 0;
    return check_whole(p);
}

bool read_table(FILE *file, layout kind, const char *columns, table *result) {
    parser p = {.result = result, .kind = kind, .line = 1};
    *result = (table){0};
    span text;
    const char *cause;
    char *const memory = read_text(file, &text, &cause);
    const bool read = memory != NULL ? parse(&p, text, columns) : refuse(&p, cause);
    free(memory);
    return read;
}

void free_table(table *t) {
    free(t->row);
    free(t->cell);
}
