#include "columns.h"

#include "names.h"
#include "text.h"

#include <string.h>

size_t column_at(const column_choice *choice, size_t k) {
    if (choice->chosen > 0)
        return choice->position[k];
    return choice->first + k + (k > 0 ? choice->rest_of_date : 0);
}

first_cells kind_of_first_cells(span text, char separator) {
    first_cells kind = ROW_NUMBERS;
    for (double last = NAN; !is_empty(text);) {
        const span cell = cell_at(take_line(&text), separator, 0);
        const double number = number_in(cell);
        written_date date;
        if (parse_date(cell, &date))
            return ANY_NUMBERS;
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

/* A name may be given with or without its unit in brackets. */
static bool has_name(span cell, span name) {
    span bare = {cell.start, cell.start};
    while (bare.end < cell.end && *bare.end != '(' && *bare.end != '[')
        bare.end++;
    return same_text(cell, name) || same_text(cell_at(bare, ',', 0), name);
}

/* Returns how many columns a line gives this name, and sets *position to the first of them. */
static size_t find_name(span line, row_shape rows, span name, size_t *position) {
    name_list names = names_in(line, rows);
    size_t matches = 0, column;
    for (span cell; next_name(&names, &cell, &column);)
        if (has_name(cell, name) && matches++ == 0)
            *position = column;
    return matches;
}

static bool is_position(span item) {
    return !is_empty(item) && strspn(item.start, DIGITS) >= (size_t)(item.end - item.start);
}

/* Looks up the items of the list in a line, and returns how many it placed before one failed. */
static size_t place_items(const span *items, span line, row_shape rows, column_choice *choice) {
    size_t k = 0;
    while (k < choice->chosen &&
           (is_position(items[k]) || find_name(line, rows, items[k], choice->position + k) == 1))
        k++;
    return k;
}

/* Finds the first line that has every name in the list. If none has, the culprit is the name at
 * which the best line failed. */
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
    span items[MOST_CHOSEN], rest = span_of(list);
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
