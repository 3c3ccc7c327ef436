#include "cells.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool is_one_of(char c, const char *set) { return c != '\0' && strchr(set, c) != NULL; }

static const char *skip(const char *at, const char *end, const char *set) {
    while (at < end && is_one_of(*at, set))
        at++;
    return at;
}

static const char *find(const char *at, const char *end, const char *set) {
    while (at < end && !is_one_of(*at, set))
        at++;
    return at;
}

static span trimmed(span text) {
    text.start = skip(text.start, text.end, " \t");
    while (text.end > text.start && is_one_of(text.end[-1], " \t"))
        text.end--;
    return text;
}

static bool starts_with(const char *at, const char *end, const char *prefix) {
    return (size_t)(end - at) >= strlen(prefix) && memcmp(at, prefix, strlen(prefix)) == 0;
}

/* What a spreadsheet writes for a failed formula is a bad cell, not a comment. */
static bool is_spreadsheet_error(const char *at, const char *end) {
    static const char *const errors[] = {"#N/A",  "#DIV/", "#NAME?", "#NULL!",
                                         "#NUM!", "#REF!", "#VALUE!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (starts_with(at, end, errors[i]))
            return true;
    return false;
}

const char *comment_start(span line) {
    const char *const first = skip(line.start, line.end, " \t");
    if (starts_with(first, line.end, "%")) /* elsewhere it could mean per cent */
        return first;
    /* A mark inside a cell, as in 1.#INF, starts nothing. */
    for (const char *at = first; at < line.end; at++)
        if ((at == first || is_one_of(at[-1], " \t,;")) &&
            (is_one_of(*at, "#!") || starts_with(at, line.end, "//")))
            return is_spreadsheet_error(at, line.end) ||
                           (at > first && starts_with(at, line.end, "####"))
                       ? line.end
                       : at;
    return line.end;
}

span before_comment(span cell) {
    const span before = trimmed((span){cell.start, comment_start(cell)});
    return is_empty(before) ? cell : before;
}

char separator_of(span line) {
    line = trimmed(line);
    if (has_any_of(line, ";"))
        return ';';
    const char *const comma = find(line.start, line.end, ",");
    /* Tabs after commas only line the columns up. */
    const bool comma_then_blank = line.end - comma > 1 && is_one_of(comma[1], " \t");
    if (!comma_then_blank && has_any_of(line, "\t"))
        return '\t';
    return comma < line.end ? ',' : ' ';
}

span take_cell(span *line, char separator) {
    const char set[] = {separator, separator == ' ' ? '\t' : '\0', '\0'};
    line->start = skip(line->start, line->end, separator == '\t' ? " " : " \t");
    const char *unquoted = line->start;
    while (unquoted < line->end && *unquoted == '"' &&
           find(unquoted + 1, line->end, "\"") < line->end)
        unquoted = find(unquoted + 1, line->end, "\"") + 1;
    const char *const end = find(unquoted, line->end, set);
    span cell = trimmed((span){line->start, end});
    line->start = end < line->end ? end + 1 : end;
    if (cell.end - cell.start >= 2 && *cell.start == '"' && cell.end[-1] == '"')
        cell = trimmed((span){cell.start + 1, cell.end - 1});
    return cell;
}

span cell_at(span line, char separator, size_t position) {
    for (; position > 0 && !is_empty(line); position--)
        take_cell(&line, separator);
    return take_cell(&line, separator);
}

cell_count count_cells(span line, char separator) {
    cell_count count = {0, 0};
    for (size_t position = 1; !is_empty(line); position++) {
        const span cell = take_cell(&line, separator);
        count.all = is_empty(cell) ? count.all : position;
        count.numbers += is_nan(number_in(cell)) ? 0 : 1;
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
        if (starts_with(at, cell.end, unicode_minus)) {
            text[length] = '-';
            at += strlen(unicode_minus) - 1;
        } else if (is_one_of(*at, ".,")) {
            *mark = *at;
            text[length] = '.';
        } else if (is_one_of(*at, "dD")) {
            text[length] = 'e';
        } else if (!is_one_of(*at, "0123456789+-eE")) {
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

bool could_be_thousands(span number) {
    const char *const first = skip(number.start, number.end, "+-\xe2\x88\x92");
    const char *const comma = skip(first, number.end, "0123456789");
    return *first != '0' && comma > first && comma - first <= 3 && number.end - comma == 4 &&
           *comma == ',' && skip(comma + 1, number.end, "0123456789") == number.end;
}

bool has_any_of(span text, const char *set) { return find(text.start, text.end, set) < text.end; }

bool same_text(span a, span b) {
    while (!is_empty(a) && !is_empty(b) &&
           tolower((unsigned char)*a.start) == tolower((unsigned char)*b.start)) {
        a.start++;
        b.start++;
    }
    return is_empty(a) && is_empty(b);
}

bool spells(span token, const char *name) {
    return same_text(token, (span){name, name + strlen(name)});
}

span take_name(span *line) {
    static const char separators[] = " \t,;:\"#!%/";
    for (;;) {
        span name = {skip(line->start, line->end, separators), NULL};
        if (name.start < line->end && is_one_of(*name.start, "([")) {
            line->start = skip(find(name.start, line->end, ")]"), line->end, ")]");
            continue;
        }
        name.end = line->start = find(name.start, line->end, " \t,;:\"([");
        return name;
    }
}

line_shape shape_of(span line) {
    static const char separators[] = " \t,;\"";
    line_shape shape = {0, 0, line.end, false};
    span token = {line.start, line.start};
    while ((token.start = skip(token.end, line.end, separators)) < line.end) {
        token.end = find(token.start, line.end, separators);
        const bool has_digit = has_any_of(token, "0123456789");
        const bool is_unit = is_one_of(*token.start, "([") && token.end - token.start > 1 &&
                             isalpha((unsigned char)token.start[1]);
        if ((has_digit && !isalpha((unsigned char)*token.start) && !is_unit) ||
            spells(token, "nan") || spells(token, "inf")) {
            shape.numbers++;
        } else if (shape.words++ == 0) {
            shape.first_word = token.start;
            shape.starts_with_word = shape.numbers == 0;
        }
    }
    return shape;
}
