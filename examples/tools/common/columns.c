#include "columns.h"

#include "text.h"

#include <math.h>
#include <string.h>

first_cells kind_of_first_cells(span text, char separator) {
    first_cells kind = ROW_NUMBERS;
    for (double last = NAN; !is_empty(text);) {
        const double number = number_in(cell_at(take_line(&text), separator, 0));
        if (is_nan(number))
            continue;
        if (number < 0 || number != floor(number))
            return ANY_NUMBERS;
        if (is_nan(last) ? number > 1 : number != last + 1)
            kind = WHOLE_NUMBERS;
        last = number;
    }
    return kind;
}

span named_part(span heading, char separator) {
    span rest = heading;
    const span first = take_cell(&rest, separator);
    return is_empty(first) || spells(first, "Unnamed: 0") ? rest : heading;
}

bool lacks_first_cell(span heading, row_shape rows) {
    const size_t names = count_cells(heading, rows.separator).all;
    return names > 1 && (names + 1 == rows.usual || names + 1 == rows.most) &&
           rows.may_have_names && (rows.separator == '\t' || *heading.start == '"');
}

/* A name may be given with or without its unit in brackets. */
static bool has_name(span cell, span name) {
    span bare = {cell.start, cell.start};
    while (bare.end < cell.end && *bare.end != '(' && *bare.end != '[')
        bare.end++;
    return same_text(cell, name) || same_text(cell_at(bare, ',', 0), name);
}

/* Returns how many cells have the name. Between blanks a unit is no cell, and a line that has not
 * one word for each column is no heading. */
static size_t find_name(span line, row_shape rows, span name, size_t *position) {
    while (!is_empty(line) && (is_one_of(*line.start, "#!%/ ")))
        line.start++;
    size_t cells = lacks_first_cell(line, rows), matches = 0;
    for (bool in_unit = false; !is_empty(line);) {
        const span cell = take_cell(&line, rows.separator);
        in_unit |=
            rows.separator == ' ' && !is_empty(cell) && (*cell.start == '(' || *cell.start == '[');
        if (!in_unit && has_name(cell, name) && matches++ == 0)
            *position = cells;
        cells += !in_unit;
        in_unit &= !has_any_of(cell, ")]");
    }
    return rows.separator != ' ' || cells == rows.usual || cells == rows.most ? matches : 0;
}

static bool is_position(span item) {
    return !is_empty(item) && strspn(item.start, "0123456789") >= (size_t)(item.end - item.start);
}

/* Returns how many items it placed. */
static size_t place_items(const span *items, span line, row_shape rows, column_choice *choice) {
    size_t k = 0;
    while (k < choice->chosen &&
           (is_position(items[k]) || find_name(line, rows, items[k], choice->position + k) == 1))
        k++;
    return k;
}

static const char *find_heading(const span *items, span text, row_shape rows, column_choice *choice,
                                const char **heading, span *culprit) {
    size_t most = place_items(items, (span){text.start, text.start}, rows, choice);
    while (most < choice->chosen && !is_empty(text)) {
        *heading = text.start;
        const size_t placed = place_items(items, take_line(&text), rows, choice);
        most = placed > most ? placed : most;
    }
    if (most == choice->chosen)
        return NULL;
    *culprit = items[most];
    return "is not the heading of exactly one column; give the column's number instead";
}

const char *choose_columns(const char *list, span text, row_shape rows, column_choice *choice,
                           const char **heading, span *culprit) {
    span items[MOST_CHOSEN], rest = {list, list + strlen(list)};
    *culprit = rest;
    for (choice->chosen = 0; !is_empty(rest); choice->chosen++) {
        if (choice->chosen == MOST_CHOSEN)
            return "has more than 32 columns";
        const span item = items[choice->chosen] = take_cell(&rest, ',');
        const double number = is_position(item) ? number_in(item) : 1;
        if (is_empty(item) || !(1 <= number && number <= MOST_BYTES))
            return "must be headings, or numbers from 1, with commas between";
        choice->position[choice->chosen] = (size_t)number - 1;
    }
    return choice->chosen < 2 ? "must give at least two columns, x and y"
                              : find_heading(items, text, rows, choice, heading, culprit);
}
