#include "heading.h"

#include "text.h"

#include <ctype.h>
#include <string.h>

enum { SAMPLE_LINES = 2000, SEPARATORS = 4 };

static bool could_be_row(cell_count cells) {
    return cells.numbers > 0 && cells.numbers + cells.dates >= 2;
}

/* Each line votes for the first separator that makes it a row. A line without words outvotes any
 * number of lines with them, since those may be titles. */
row_shape shape_of_rows(span text) {
    row_shape rows[SEPARATORS];
    for (size_t k = 0; k < SEPARATORS; k++)
        rows[k] = (row_shape){.separator = ";\t, "[k], .last = span_of("")};
    long votes[SEPARATORS] = {0}, tabbed = 0;
    size_t best = SEPARATORS - 1;
    for (int sampled = 0; sampled < SAMPLE_LINES && !is_empty(text);) {
        span line = take_line(&text);
        const line_shape shape = shape_of(uncommented(line));
        if (shape.words + shape.numbers == 0)
            continue;
        if (shape.numbers >= 2) /* otherwise the mark may be in a column of text */
            line.end = comment_start(line);
        size_t k = 0;
        while (k < SEPARATORS && !could_be_row(count_cells(line, rows[k].separator)))
            k++;
        if (k == SEPARATORS)
            continue;
        const cell_count cells = count_cells(line, rows[k].separator);
        const bool has_no_words = cells.numbers + cells.dates == cells.all;
        rows[k].last = line;
        rows[k].usual = cells.all;
        rows[k].may_have_names =
            *line.start == '"' ||
            (rows[k].separator == '\t' && number_in(cell_at(line, '\t', 0)) == (double)++tabbed);
        if (has_no_words && cells.all > rows[k].most)
            rows[k].most = cells.all;
        votes[k] += has_no_words ? SAMPLE_LINES : 1;
        best = votes[k] >= votes[best] ? k : best;
        sampled++;
    }
    return rows[best];
}

/* Whether a line starts with a label, as in "Date: 01-31-2020" or "Pixels=2048". */
static bool has_label(span line) {
    if (line.end - line.start < 3 || !is_letter(line.start[0]) || !is_letter(line.start[1]))
        return false;
    span head = {line.start, line.start};
    while (head.end < line.end && !is_one_of(*head.end, ",;\t"))
        head.end++;
    return has_any_of(head, ":=");
}

/* Whether a line is a serial number, a date or a time, as in "1234567A1-" or "2020-01-31 09:30". */
static bool is_stamp(span line, char separator) {
    if (count_cells(line, separator).numbers > 0 || count_cells(line, ' ').numbers > 0)
        return false;
    const span first = cell_at(line, ' ', 0);
    int letters = 0, breaks = 0;
    for (const char *at = first.start; at < first.end; at++) {
        letters += is_letter(*at);
        breaks += at > first.start && isdigit((unsigned char)at[-1]) && is_one_of(*at, "-/:");
    }
    return breaks >= 2 ||
           (letters > 0 && count_cells(line, ' ').all == 1 && !has_any_of(line, ".,;"));
}

/* Whether a line is the heading ",0,1,2" that pandas gives to columns without names. */
static bool numbers_the_columns(span line, char separator) {
    bool all = is_empty(take_cell(&line, separator)) && count_cells(line, separator).all > 1;
    for (int name = 0; all && !is_empty(line); name++)
        all = number_in(take_cell(&line, separator)) == name;
    return all;
}

/* A first row with a slip in it must not pass for a heading, so words must outnumber numbers, but
 * for units such as "1/cm" and a name such as "Table 1". Where the rows have separators, text
 * without any is a title. */
bool is_heading(span line, row_shape rows, bool rows_may_hold_text) {
    const cell_count cells = count_cells(line, rows.separator);
    while (!is_empty(line) && line.end[-1] == rows.separator) /* a spreadsheet pads a title */
        line.end--;
    if (rows_may_hold_text && ((cells.numbers > 1 && rows.separator != ' ') ||
                               (cells.numbers > 0 && cells.all == rows.usual && !has_label(line))))
        return numbers_the_columns(line, rows.separator);
    const line_shape shape = shape_of(line);
    if (has_label(line) || is_stamp(line, rows.separator) ||
        numbers_the_columns(line, rows.separator) ||
        (shape.words > 0 && rows.separator != ' ' && separator_of(line) == ' '))
        return true;
    const bool named = shape.words == shape.numbers && line.end - shape.first_word > 2 &&
                       isupper((unsigned char)shape.first_word[0]) &&
                       is_letter(shape.first_word[1]);
    return shape.starts_with_word &&
           (shape.words > shape.numbers || cells.numbers + count_cells(line, ' ').numbers == 0 ||
            (named && separator_of(line) == ' '));
}

/* Such a line has no digit, and says "end" or is drawn with marks, as ">>>>>End<<<<<" and "====="
 * are. */
bool is_closing_line(span line) {
    if (has_any_of(line, DIGITS) || shape_of(line).numbers > 0)
        return false;
    for (const char *at = line.start; line.end - at >= 3; at++)
        if (spells((span){at, at + 3}, "end") || spells((span){at, at + 3}, "eof"))
            return true;
    return line.end - line.start >= 3 && is_one_of(*line.start, "<>=*-_~") &&
           memcmp(line.start, line.start + 1, 2) == 0 &&
           count_cells(line, separator_of(line)).all == 1;
}

/* Where the names x and y last stand, counted from 1, or 0 if they are absent. */
typedef struct {
    size_t names, x, y;
    bool is_sentence; /* a word such as "against" follows the first of the two */
} heading_shape;

bool is_connective(span word) {
    return is_listed(word, "against and as at by for from in is of on over per to versus vs vs. "
                           "with without =");
}

bool is_sentence(span line) {
    for (span word = take_name(&line); !is_empty(word); word = take_name(&line))
        if (is_connective(word))
            return true;
    return false;
}

static heading_shape shape_of_heading(span line) {
    heading_shape shape = {0, 0, 0, false};
    for (span name = take_name(&line); name.start < name.end; name = take_name(&line)) {
        shape.names++;
        shape.x = spells(name, "x") ? shape.names : shape.x;
        shape.y = spells(name, "y") ? shape.names : shape.y;
        shape.is_sentence |= (shape.x > 0) != (shape.y > 0) && is_connective(name);
    }
    return shape;
}

/* Whether cells named x and y stand anywhere but first and second. */
static bool cells_are_misplaced(span line, char separator) {
    int x = -1, y = -1;
    for (int column = 0; line.start < line.end; column++) {
        const span cell = take_cell(&line, separator);
        x = spells(cell, "x") ? column : x;
        y = spells(cell, "y") ? column : y;
        if (separator == ' ' && cell.end - cell.start > 2)
            return false;
    }
    return x >= 0 && y >= 0 && !(x == 0 && y == 1);
}

bool misplaces_x_and_y(span heading, row_shape rows) {
    const heading_shape shape = shape_of_heading(heading);
    if (shape.x == 0 || shape.y == 0 || shape.is_sentence)
        return false;
    /* The last words, one for each column, are taken as the names of the columns. */
    const bool y_names_a_column = shape.names - shape.y < rows.most;
    if (shape.y < shape.x && (y_names_a_column || (shape.y == 1 && shape.x == 2)))
        return true;
    return cells_are_misplaced(heading, rows.separator);
}

bool comment_misplaces_x_and_y(span comment, row_shape rows) {
    const heading_shape shape = shape_of_heading(comment);
    return shape.names == rows.most && !shape.is_sentence && shape.y > 0 && shape.y < shape.x;
}
