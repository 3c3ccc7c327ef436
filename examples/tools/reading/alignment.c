#include "alignment.h"

#include "text.h"

static bool is_value(span cell) { return is_number(cell) || marks_missing_value(cell); }

span fullest_row(span text) {
    span fullest = {text.start, text.start};
    for (size_t most = 0; !is_empty(text);) {
        const span line = uncommented(take_line(&text));
        size_t values = 0;
        for (span rest = line; !is_empty(rest);)
            values += is_value(take_cell(&rest, ' '));
        if (values > most) {
            most = values;
            fullest = line;
        }
    }
    return fullest;
}

/* The distance on the screen from the start of a line to a place in it. A character of UTF-8 takes
 * one space, however many bytes it has, and tab stops are eight spaces apart. */
static size_t indent_of(const char *place, span line) {
    size_t indent = 0;
    for (const char *at = line.start; at < place; at++)
        indent += *at == '\t' ? 8 - indent % 8 : (*at & 0xc0) != 0x80;
    return indent;
}

/* Whether the cell at a position stands below the same cell of the full row, and below no other. A
 * row that ends before the position has nothing there to misread. */
static bool lines_up(span row, span full, size_t position) {
    const span cell = cell_at(row, ' ', position), above = cell_at(full, ' ', position);
    const span next = cell_at(full, ' ', position + 1);
    const size_t end = indent_of(cell.end, row);
    return is_empty(cell) || (indent_of(cell.start, row) < indent_of(above.end, full) &&
                              indent_of(above.start, full) < end &&
                              (is_empty(next) || end <= indent_of(next.start, full)));
}

static bool is_used(size_t position, const column_choice *choice, size_t used) {
    for (size_t k = 0; k < used; k++)
        if (column_at(choice, k) == position)
            return true;
    return false;
}

/* How two rows differ, cell by cell. */
typedef struct {
    bool in_length;
    bool in_kind;          /* one has a number where the other has a word */
    bool in_used_numbers;  /* one has ended where the other has a number that is read */
    bool in_spare_numbers; /* or one that is not read */
} difference;

static difference compare(span row, span full, const column_choice *choice, size_t used) {
    difference d = {false, false, false, false};
    for (size_t position = 0; !is_empty(row) || !is_empty(full); position++) {
        const bool has_ended = is_empty(row) || is_empty(full);
        const bool differs = is_value(take_cell(&row, ' ')) != is_value(take_cell(&full, ' '));
        d.in_length |= has_ended;
        if (differs && !has_ended)
            d.in_kind = true;
        else if (differs)
            *(is_used(position, choice, used) ? &d.in_used_numbers : &d.in_spare_numbers) = true;
    }
    return d;
}

/* The fewest blanks between two cells of a line. */
static size_t narrowest_gap(span line) {
    size_t least = (size_t)-1;
    span rest = line;
    for (span last = take_cell(&rest, ' '); !is_empty(trimmed(rest));) {
        const span cell = take_cell(&rest, ' ');
        const size_t gap = (size_t)(cell.start - last.end);
        least = gap < least ? gap : least;
        last = cell;
    }
    return least;
}

/* Whether a row has only blanks below a cell of the other, at a position up to `last`, and its own
 * cell for that position stands below the next. The blanks must be wider than that cell by at
 * least `margin`. */
static bool has_gap(span row, span other, size_t last, size_t margin) {
    size_t end_of_last = 0;
    for (size_t position = 0; position <= last && position < MOST_CHOSEN; position++) {
        const span cell = cell_at(row, ' ', position), above = cell_at(other, ' ', position);
        const span next = cell_at(other, ' ', position + 1);
        if (is_empty(cell))
            break;
        const size_t start = indent_of(cell.start, row), end = indent_of(cell.end, row);
        const size_t left = indent_of(above.start, other), right = indent_of(above.end, other);
        if (end_of_last <= left && right < start && right - left + margin <= start - end_of_last &&
            start < indent_of(next.end, other) && indent_of(next.start, other) < end)
            return true;
        end_of_last = end;
    }
    return false;
}

/* If no row is full, two rows may have as many cells and yet lack different ones. A gap must then
 * have room for a cell and the blanks on both sides, which mere raggedness does not give it. */
static bool lack_different_cells(span row, span full, const column_choice *choice, size_t used) {
    size_t last = 0;
    for (size_t k = 0; k < used; k++)
        last = column_at(choice, k) > last ? column_at(choice, k) : last;
    if (!contains(row, "   ") && !contains(full, "   "))
        return false;
    const size_t margin =
        narrowest_gap(row) < narrowest_gap(full) ? narrowest_gap(row) : narrowest_gap(full);
    return has_gap(row, full, last, 2 * margin) || has_gap(full, row, last, 2 * margin);
}

bool may_be_shifted(span row, span full, const column_choice *choice, size_t used) {
    const difference d = compare(trimmed(row), trimmed(full), choice, used);
    if (!d.in_kind && !d.in_used_numbers && !d.in_spare_numbers)
        return lack_different_cells(row, full, choice, used);

    /* With single blanks the places of the cells show nothing. A row may then end early only in
     * columns that are read, as it does when it gives fewer derivatives. */
    if (!contains(trimmed(row), "  ") && !contains(trimmed(full), "  "))
        return d.in_length && (d.in_kind || d.in_spare_numbers);
    for (size_t k = 0; k < used; k++)
        if (!lines_up(row, full, column_at(choice, k)))
            return true;
    return false;
}

bool has_hole(span row, span full) {
    return count_cells(row, ' ').all < count_cells(full, ' ').all &&
           contains(trimmed(full), "  ") && has_gap(row, full, MOST_CHOSEN, 0);
}
