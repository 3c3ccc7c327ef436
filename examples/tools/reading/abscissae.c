#include "abscissae.h"

#include "rows.h"

typedef struct {
    const table *data;
    double xmin, xmax;
    char source[48]; /* how a message starts */
    abscissae found;
} collector;

/* A text of n bytes has room for at most n/2 + 1 items. */
static collector start_collecting(const table *data, span text) {
    collector c = {data, HUGE_VAL, -HUGE_VAL, "--at", {0, NULL}};
    c.found.x = allocate(length_of(text) / 2 + 1, sizeof *c.found.x);
    for (size_t i = 0; i < data->rows; i++) {
        c.xmin = fmin(c.xmin, data->row[i].cell[0]);
        c.xmax = fmax(c.xmax, data->row[i].cell[0]);
    }
    return c;
}

/* Takes one x from the front of *rest. */
static void take_x(collector *c, span *rest, char separator) {
    const x_notation notation = c->data->notation;
    span written = cell_at(*rest, separator, 0);
    double x = number_in(written);
    const char *cause = NULL;
    written_date date;
    if (!notation.is_date) {
        take_cell(rest, separator);
        if (is_nan(x))
            cause = "is not a finite number";
        else if (separator != ';' && c->data->decimal_mark != ',' && could_be_thousands(written))
            cause = "could be thousands or have a decimal comma; use a decimal point";
    } else if (take_date(rest, separator, &date, &written) == 0) {
        cause = "is not a date, as x is in the table; write it as YYYY-MM-DD";
    } else if (date.has_zone && !notation.is_utc) {
        cause = "has a time zone, but the table has none";
    } else {
        cause = date_to_days(date, notation.order, &x);
    }
    if (cause != NULL)
        stop("%s: \"%.*s\" %s", c->source, quoted_length(written), written.start, cause);
    if (x < c->xmin || x > c->xmax)
        stop("%s: x = %.*s is outside the data, which run from %s to %s", c->source,
             quoted_length(written), written.start, X_TEXT(notation, c->xmin),
             X_TEXT(notation, c->xmax));
    c->found.x[c->found.count++] = x;
}

static void take_all(collector *c, span list, char separator) {
    do
        take_x(c, &list, separator);
    while (!is_empty(list));
}

abscissae abscissae_in_list(const char *list, const table *data) {
    collector c = start_collecting(data, span_of(list));
    take_all(&c, span_of(list), ',');
    return c.found;
}

/* Takes the next line that holds more than a comment and separators. It is empty at the end. */
static span take_filled_line(span *text, long *number) {
    while (!is_empty(*text)) {
        const span line = uncommented(take_line(text));
        ++*number;
        if (skip_over(line.start, line.end, " \t,;\"") < line.end)
            return line;
    }
    return *text;
}

/* Where the table has decimal commas, a line such as "1,5" is one number. */
static char separator_in(span line, const table *data) {
    if (data->decimal_mark == ',' && is_number(trimmed(line)))
        return ';';
    return separator_of(line);
}

/* Whether a line starts with a word, other than a month or a mark for a missing value. */
static bool is_words(span line) {
    const char separator = separator_of(line);
    return shape_of(line).starts_with_word && date_width(line, separator, 0) == 0 &&
           !marks_missing_value(cell_at(line, separator, 0));
}

/* Returns the column of a heading that has the same name as the table's x. If none has, it returns
 * the first, with a note, since the line might have been an x with a slip in it. */
static size_t column_of_x(span heading, long number, const table *data) {
    const char separator = separator_of(heading);
    span rest = heading;
    for (size_t column = 0; !is_empty(rest); column++)
        if (spells(take_cell(&rest, separator), data->x_name[0] != '\0' ? data->x_name : "x"))
            return column;
    (void)fprintf(stderr, "note: --at-file: line %ld: \"%.*s\" is taken as a heading\n", number,
                  quoted_length(heading), heading.start);
    return 0;
}

abscissae abscissae_in_file(const char *path, const table *data) {
    FILE *const file = open_input(path);
    span text;
    const char *cause;
    char *const memory = read_text(file, &text, &cause);
    if (memory == NULL)
        stop("--at-file: %s", cause);
    if (!is_standard_input(path))
        (void)fclose(file);
    collector c = start_collecting(data, text);
    long number = 0, unused = 0;
    size_t column = 0, headings = 0;
    span line = take_filled_line(&text, &number);
    for (; !is_empty(line) && is_words(line); line = take_filled_line(&text, &number), headings++)
        column = column_of_x(line, number, data);
    if (is_empty(line))
        stop("--at-file: %s holds no x", path);

    span after = text;
    const bool is_list = headings == 0 && is_empty(take_filled_line(&after, &unused));
    bool has_other_cells = false;
    for (; !is_empty(line); line = take_filled_line(&text, &number)) {
        const char separator = separator_in(line, data);
        span rest = from_cell(line, separator, column);
        (void)snprintf(c.source, sizeof c.source, "--at-file: line %ld", number);
        if (is_list) {
            take_all(&c, trimmed(rest), separator);
        } else {
            take_x(&c, &rest, separator);
            has_other_cells |= column > 0 || count_cells(rest, separator).all > 0;
        }
    }
    if (has_other_cells)
        (void)fprintf(stderr, "note: --at-file: only column %lu is read\n",
                      (unsigned long)column + 1);
    free(memory);
    return c.found;
}
