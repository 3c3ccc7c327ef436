/* A file is titles and headings, then rows, then perhaps a closing line. Comments and blank lines
 * may stand anywhere. The hard part is to find the first row: a title must not be read as data, and
 * a row with a slip in it must not be passed over as a title. */
#include "parser.h"

#include <stdlib.h>

static const char misplaced[] = "the first two columns must be x and y, in that order" USE_COLUMNS;

/* Keeps a line above the rows, which may be a comment, if it could name the columns. */
static void remember_names(parser *p, span line) {
    if (shape_of(line).words < 2 && separator_of(line) == ' ')
        return;
    p->last_words = line;
    if (p->named_heading != NULL ? line.start == p->named_heading
                                 : names_every_column(line, p->rows)) {
        p->names[1] = p->names[0];
        p->names[0] = line;
    }
}

/* A comment gives way to a heading that is no comment, and is never a row that was struck out. */
static bool add_comment(parser *p, span comment) {
    const bool follows_heading = !is_empty(p->names[0]) && !is_empty(uncommented(p->names[0]));
    const bool is_prose = is_sentence(comment) && !is_list_of_names(comment, p->rows);
    if (comment.start == p->named_heading ||
        (!follows_heading && !is_prose && count_cells(comment, p->rows.separator).numbers == 0))
        remember_names(p, comment);
    return p->result->columns.chosen > 0 || !comment_misplaces_x_and_y(comment, p->rows) ||
           refuse(p, misplaced);
}

static bool add_heading(parser *p, span line) {
    const line_shape shape = shape_of(line);
    p->heading = (place){line, p->line};
    remember_names(p, line);
    const bool is_labelled = shape.starts_with_word && has_any_of(line, ":=");
    if (!is_labelled && shape.numbers > 0 &&
        (shape.numbers > 1 || shape.words < 2 || !shape.starts_with_word))
        add_note(p, p->heading, "is taken as a title", true);
    return p->result->columns.chosen > 0 ||
           !misplaces_x_and_y(named_part(line, p->rows.separator), p->rows) || refuse(p, misplaced);
}

/* Cuts off the text after the numbers, which a colon or a word starts. */
static span numbers_of(span line) {
    line.end = find_any(line.start, line.end, ":");
    const line_shape shape = shape_of(line);
    if (!shape.starts_with_word)
        line.end = shape.first_word;
    return line;
}

static bool parse_nag_line(parser *p, span whole) {
    const span line = numbers_of(uncommented(whole));
    const line_shape shape = shape_of(line);
    if (shape.words + shape.numbers == 0 ||
        (p->line == 1 && (shape.words > 0 || shape.numbers < 3)))
        return true;
    return (p->result->rows == 0 && is_heading(line, p->rows, false)) || add_row(p, line);
}

/* Whether a line that may look like a title is a row: it has a date where the rows have one, with
 * something beside it, or it has a word such as NA for x or y. Dashes alone underline a heading. */
static bool is_row_with_words(const parser *p, span line) {
    const char separator = p->rows.separator;
    const size_t at_x = column_at(&p->result->columns, 0);
    const size_t width = date_width(line, separator, at_x);
    const size_t usual_width = date_width(p->rows.last, separator, at_x);
    if (width > 0 && usual_width > 0)
        return count_cells(line, separator).all > width || line.end[-1] == separator;
    const span x = cell_at(line, separator, at_x);
    const span y = cell_at(line, separator, column_at(&p->result->columns, 1));
    return (marks_missing_value(x) || marks_missing_value(y)) &&
           (marks_missing_value(x) || is_number(x) || is_empty(x)) &&
           (marks_missing_value(y) || is_number(y)) && !(spells(x, "--") && spells(y, "--"));
}

/* The line is a heading, the number of rows, or the first row. */
static bool parse_before_rows(parser *p, span line, span cells, const char *end) {
    if (p->named_heading != NULL && line.start <= p->named_heading)
        return add_heading(p, line);
    const span first = cell_at(line, p->rows.separator, 0);
    if (p->row_count.line == 0 && count_cells(line, p->rows.separator).all == 1 &&
        is_number(first) && !has_any_of(first, ".,")) {
        p->row_count = (place){first, p->line};
        return true;
    }
    if (!is_row_with_words(p, cells) && is_heading(cells, p->rows, p->result->columns.chosen > 0))
        return add_heading(p, line);
    p->has_started = true;
    return survey_columns(p, (span){line.start, end}) && add_row(p, cells);
}

static bool parse_table_line(parser *p, span whole, const char *end) {
    const bool has_choice = p->result->columns.chosen > 0;
    const span line = uncommented(whole);
    /* With chosen columns, the mark of a comment may be in the cell of another. */
    const span cells = has_choice && p->rows.separator != ' ' ? whole : line;
    const line_shape shape = shape_of(line);
    if (shape.words + shape.numbers == 0 && !(has_choice && has_any_of(line, ",;")))
        return p->has_started || line.end == whole.end || add_comment(p, whole);
    if (count_cells(cells, p->rows.separator).all == 0)
        return true;
    if (p->closing.line > 0)
        return refuse_at(p, p->closing, "is not a finite number, nor the last line");
    if (p->has_started && is_closing_line(cells)) {
        p->closing = (place){line, p->line};
        add_note(p, p->closing, "is taken as the end of the table", false);
        return true;
    }
    return p->has_started ? add_row(p, cells) : parse_before_rows(p, line, cells, end);
}

/* A whole number alone above the rows must be their count. Otherwise, if no heading follows it, it
 * is the x of a row without y. */
static bool check_row_count(parser *p) {
    table *const t = p->result;
    const bool could_be_row = p->row_count.line > p->heading.line;
    if (p->row_count.line == 0)
        return true;
    if (number_in(p->row_count.text) == (double)(t->rows + t->dropped)) {
        if (could_be_row && !is_empty(p->names[0]))
            add_note(p, p->row_count, "is taken as the number of rows", false);
        return true;
    }
    if (could_be_row && p->options.skips_missing) {
        t->dropped++;
        return true;
    }
    char cause[200];
    (void)snprintf(cause, sizeof cause,
                   "is neither a row of x and y nor the number of rows, which is %lu%s",
                   (unsigned long)(t->rows + t->dropped),
                   could_be_row ? ". If its other cell is empty, --skip-missing drops it" : "");
    return refuse_at(p, p->row_count, cause);
}

static bool check_whole(parser *p) {
    const table *const t = p->result;
    if (t->rows == 0 && t->dropped > 0)
        return refuse(p, "the file ends, and every row had a missing cell");
    if (t->rows == 0 && p->heading.line > 0 && has_any_of(p->heading.text, ":") &&
        shape_of(p->heading.text).numbers > 2)
        return refuse(p, "the file ends without a row of numbers. If x is a time, write it as "
                         "2024-01-31T09:30 or 2024-01-31T09:30+01:00");
    if (t->rows == 0)
        return refuse(p,
                      p->options.kind == LAYOUT_TABLE && t->columns.chosen == 0 && p->rows.usual > 0
                          ? "the file ends without a row of numbers alone" USE_COLUMNS
                          : "the file ends without a row of numbers");
    if (p->thousands.line > 0)
        return refuse_at(p, p->thousands,
                         "could be thousands or have a decimal comma; use decimal points, or "
                         "semicolons between the cells");
    return check_row_count(p);
}

static bool parse(parser *p, span text) {
    table *const t = p->result;
    p->rows = shape_of_rows(text);
    span culprit;
    const char *const cause = p->options.columns == NULL
                                  ? NULL
                                  : choose_columns(p->options.columns, text, p->rows, &t->columns,
                                                   &p->named_heading, &culprit);
    if (cause != NULL) {
        (void)snprintf(t->error, sizeof t->error, "--columns: \"%.*s\" %s", quoted_length(culprit),
                       culprit.start, cause);
        return false;
    }
    for (p->line = 1; !is_empty(text); p->line++) {
        const span line = take_line(&text);
        if (!(p->options.kind == LAYOUT_NAG ? parse_nag_line(p, line)
                                            : parse_table_line(p, line, text.end)))
            return false;
    }
    for (size_t i = 0, first = 0; i < t->rows; first += t->row[i++].count)
        t->row[i].cell = t->cell + first;
    p->line -= p->line > 1 ? 1 : 0;
    return check_whole(p);
}

bool read_table(FILE *file, reader_options options, table *result) {
    const span none = span_of("");
    parser p = {.result = result,
                .options = options,
                .line = 1,
                .last_words = none,
                .names = {none, none},
                .full_row = none};
    *result = (table){0};
    span text;
    const char *cause;
    char *const memory = read_text(file, &text, &cause);
    const bool read = memory != NULL ? parse(&p, text) : refuse(&p, cause);
    free(memory);
    return read;
}

void free_table(table *t) {
    free(t->row);
    free(t->cell);
}
