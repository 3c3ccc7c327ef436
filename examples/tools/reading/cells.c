#include "cells.h"

#include <stdlib.h>
#include <string.h>

/* What a spreadsheet writes for a failed formula is a bad cell, not a comment. */
static bool is_spreadsheet_error(const char *at, const char *end) {
    static const char *const errors[] = {"#N/A",  "#DIV/", "#NAME?", "#NULL!",
                                         "#NUM!", "#REF!", "#VALUE!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (starts_with((span){at, end}, errors[i]))
            return true;
    return false;
}

const char *comment_start(span line) {
    const char *const first = skip_over(line.start, line.end, " \t");
    if (starts_with((span){first, line.end}, "%")) /* elsewhere it could mean per cent */
        return first;
    /* A mark inside a cell, as in 1.#INF, starts nothing. Nor does the #### that a spreadsheet
     * shows in a narrow column. */
    for (const char *at = first; at < line.end; at++)
        if ((at == first || is_one_of(at[-1], " \t,;")) &&
            (is_one_of(*at, "#!") || starts_with((span){at, line.end}, "//")))
            return is_spreadsheet_error(at, line.end) ||
                           (at > first && starts_with((span){at, line.end}, "####"))
                       ? line.end
                       : at;
    return line.end;
}

span uncommented(span line) { return (span){line.start, comment_start(line)}; }

span before_comment(span cell) {
    const span before = trimmed(uncommented(cell));
    return is_empty(before) ? cell : before;
}

char separator_of(span line) {
    line = trimmed(line);
    if (has_any_of(line, ";"))
        return ';';
    const char *const comma = find_any(line.start, line.end, ",");
    /* Tabs after commas only line the columns up. */
    const bool comma_then_blank = line.end - comma > 1 && is_one_of(comma[1], " \t");
    if (!comma_then_blank && has_any_of(line, "\t"))
        return '\t';
    return comma < line.end ? ',' : ' ';
}

span take_cell(span *line, char separator) {
    const char set[] = {separator, separator == ' ' ? '\t' : '\0', '\0'};
    line->start = skip_over(line->start, line->end, separator == '\t' ? " " : " \t");
    /* A separator between quotes does not end the cell. */
    const char *unquoted = line->start;
    while (unquoted < line->end && *unquoted == '"' &&
           find_any(unquoted + 1, line->end, "\"") < line->end)
        unquoted = find_any(unquoted + 1, line->end, "\"") + 1;
    const char *const end = find_any(unquoted, line->end, set);
    span cell = trimmed((span){line->start, end});
    line->start = end < line->end ? end + 1 : end;
    if (cell.end - cell.start >= 2 && *cell.start == '"' && cell.end[-1] == '"')
        cell = trimmed((span){cell.start + 1, cell.end - 1});
    return cell;
}

span from_cell(span line, char separator, size_t position) {
    for (; position > 0 && !is_empty(line); position--)
        take_cell(&line, separator);
    return line;
}

span cell_at(span line, char separator, size_t position) {
    line = from_cell(line, separator, position);
    return take_cell(&line, separator);
}

cell_count count_cells(span line, char separator) {
    cell_count count = {0, 0, 0};
    for (size_t position = 1; !is_empty(line); position++) {
        const span cell = take_cell(&line, separator);
        written_date date;
        count.all = is_empty(cell) ? count.all : position;
        if (is_number(cell))
            count.numbers++;
        else if (parse_date(cell, &date))
            count.dates++;
    }
    return count;
}

bool parse_number(span cell, double *value, char *mark) {
    static const char unicode_minus[] = "\xe2\x88\x92";
    char text[400];
    size_t length = 0;
    if (is_empty(cell) || cell.end[-1] == ',' || (size_t)(cell.end - cell.start) >= sizeof text)
        return false;
    *mark = 0;
    for (const char *at = cell.start; at < cell.end; at++, length++) {
        text[length] = *at;
        if (starts_with((span){at, cell.end}, unicode_minus)) {
            text[length] = '-';
            at += strlen(unicode_minus) - 1;
        } else if (is_one_of(*at, ".,")) {
            *mark = *at;
            text[length] = '.';
        } else if (is_one_of(*at, "dD")) {
            text[length] = 'e';
        } else if (!is_one_of(*at, DIGITS "+-eE")) {
            return false; /* strtod would also take hexadecimal, "inf" and "nan" */
        }
    }
    text[length] = '\0';
    char *end;
    *value = strtod(text, &end);
    return *end == '\0' && fabs(*value) < HUGE_VAL;
}

double number_in(span cell) {
    double value;
    char mark;
    return parse_number(cell, &value, &mark) ? value : NAN;
}

bool is_number(span cell) { return !is_nan(number_in(cell)); }

bool could_be_thousands(span number) {
    const char *const first = skip_over(number.start, number.end, "+-\xe2\x88\x92");
    const char *const comma = skip_over(first, number.end, DIGITS);
    return *first != '0' && comma > first && comma - first <= 3 && number.end - comma == 4 &&
           *comma == ',' && skip_over(comma + 1, number.end, DIGITS) == number.end;
}

bool marks_missing_value(span cell) { return is_listed(cell, "NA NaN #N/A null -- N/A -nan <NA>"); }

/* Whether a signed number after a time is its zone, as in "09:30 +0100 1.5", and not the next
 * column. It must be written as no measurement would be, and must leave a cell for y. */
static bool is_zone(span number, span rest, char separator) {
    return separator == ' ' && length_of(number) == 5 &&
           (*number.start == '+' || number.start[1] == '0') &&
           is_listed((span){number.end - 2, number.end}, "00 30 45") &&
           !is_empty(trimmed(uncommented(rest)));
}

/* Joins the first few cells with blanks, and keeps the longest run that is a date. */
size_t take_date(span *line, char separator, written_date *date, span *written) {
    char joined[80];
    size_t length = 0, width = 0;
    span rest = *line;
    for (size_t cells = 1; cells <= 6; cells++) {
        const span cell = before_comment(take_cell(&rest, separator));
        if (is_empty(cell) || length + length_of(cell) >= sizeof joined)
            break;
        if (is_one_of(*cell.start, "+-") && is_number(cell) && !is_zone(cell, rest, separator))
            break;
        if (cells == 1)
            *written = cell;
        memcpy(joined + length, cell.start, length_of(cell));
        length += length_of(cell);
        written_date longer;
        if (parse_date((span){joined, joined + length}, &longer)) {
            *date = longer;
            *line = rest;
            written->end = cell.end;
            width = cells;
        }
        joined[length++] = ' ';
    }
    return width;
}

size_t date_width(span line, char separator, size_t position) {
    span rest = from_cell(line, separator, position), written;
    written_date date;
    return take_date(&rest, separator, &date, &written);
}

span take_name(span *line) {
    static const char separators[] = " \t,;:\"#!%/";
    for (;;) {
        span name = {skip_over(line->start, line->end, separators), NULL};
        if (name.start < line->end && is_one_of(*name.start, "([")) {
            line->start = skip_over(find_any(name.start, line->end, ")]"), line->end, ")]");
            continue;
        }
        name.end = line->start = find_any(name.start, line->end, " \t,;:\"([");
        return name;
    }
}

line_shape shape_of(span line) {
    static const char separators[] = " \t,;\"";
    line_shape shape = {0, 0, line.end, false};
    span token = {line.start, line.start};
    while ((token.start = skip_over(token.end, line.end, separators)) < line.end) {
        token.end = find_any(token.start, line.end, separators);
        const bool has_digit = has_any_of(token, DIGITS);
        const bool is_unit = is_one_of(*token.start, "([") && token.end - token.start > 1 &&
                             is_letter(token.start[1]);
        const bool is_formula = is_one_of(*token.start, "=@");
        if ((has_digit && !is_letter(*token.start) && !is_unit && !is_formula) ||
            spells(token, "nan") || spells(token, "inf")) {
            shape.numbers++;
        } else if (shape.words++ == 0) {
            shape.first_word = token.start;
            shape.starts_with_word = shape.numbers == 0;
        }
    }
    return shape;
}
