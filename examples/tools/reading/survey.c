/* What the columns hold is settled once, when the reader meets the first row. Some of it takes a
 * look at all the rows: one date such as 13/01/2024 shows how to read the others. */
#include "alignment.h"
#include "parser.h"

/* Skips an unnamed first column that counts the rows. */
static bool settle_first_column(parser *p, span text) {
    const span heading = p->heading.text;
    const char separator = p->rows.separator;
    const bool is_unnamed = named_part(heading, separator).start > heading.start;
    if (p->rows.most < 3 || (!is_unnamed && !lacks_first_cell(heading, p->rows)))
        return true;
    const first_cells kind = kind_of_first_cells(text, separator);
    if (kind == ROW_NUMBERS &&
        (is_unnamed || number_in(cell_at(take_line(&text), separator, 0)) == 1)) {
        p->result->columns.first = 1;
        add_note(p, p->heading, "does not name column 1, which counts the rows, so it is skipped",
                 false);
    } else if (is_unnamed && (kind == WHOLE_NUMBERS || misplaces_x_and_y(heading, p->rows))) {
        return refuse_at(p, p->heading,
                         "does not name column 1, which may be row numbers" USE_COLUMNS);
    }
    return true;
}

/* The name that a line gives to the k-th column that is read, which may be empty. */
static span name_of(const parser *p, span line, size_t k) {
    name_list names = names_in(line, p->rows);
    size_t column;
    for (span name; next_name(&names, &name, &column);)
        if (column == column_at(&p->result->columns, k))
            return name;
    return span_of("");
}

/* The order that a heading such as "date (dd/mm/yyyy)" states. */
static date_order order_stated_by(span name) {
    if (contains(name, "dd/mm") || contains(name, "dd.mm") || contains(name, "dd-mm"))
        return DAY_FIRST;
    if (contains(name, "mm/dd") || contains(name, "mm.dd") || contains(name, "mm-dd"))
        return MONTH_FIRST;
    return ORDER_UNKNOWN;
}

/* What the cells of x hold, over all the rows. */
typedef struct {
    size_t numbers;       /* that cannot be dates */
    size_t dates;         /* that cannot be numbers */
    size_t compact_dates; /* such as 20240131, which could be either */
    bool spans_months;    /* the compact dates are not all in one month */
    size_t width;         /* the cells that the first date fills */
    x_notation notation;  /* by the first date that shows it */
} x_census;

static x_census take_census(span text, char separator, size_t position) {
    x_census census = {0};
    for (int first_month = 0; !is_empty(text);) {
        const span line = take_line(&text);
        if (is_empty(trimmed(uncommented(line))))
            continue;
        span rest = from_cell(line, separator, position), written;
        const bool could_be_number = is_number(before_comment(cell_at(rest, separator, 0)));
        written_date date;
        const size_t width = take_date(&rest, separator, &date, &written);
        double days;
        if (width == 0 || (width == 1 && could_be_number &&
                           (date.year < 1800 || date.year > 2200 ||
                            date_to_days(date, ORDER_UNKNOWN, &days) != NULL))) {
            census.numbers += could_be_number;
            if (census.numbers > census.dates + census.compact_dates + 10)
                break; /* it is plainly a table of numbers */
            continue;
        }
        if (census.width == 0) {
            census.width = width;
            census.notation.is_utc = date.has_zone;
            first_month = 12 * date.year + date.month;
        }
        ++*(width == 1 && could_be_number ? &census.compact_dates : &census.dates);
        census.spans_months |= 12 * date.year + date.month != first_month;
        if (census.notation.order == ORDER_UNKNOWN)
            census.notation.order = order_shown_by(date);
    }
    return census;
}

/* x is a date if most of its cells are. Numbers of eight digits are taken as dates only if all of
 * them could be, and either the heading says so or they run over the end of a month. */
static void settle_dates(parser *p, span text) {
    table *const t = p->result;
    const size_t position = column_at(&t->columns, 0);
    const x_census census = take_census(text, p->rows.separator, position);
    const span name = name_of(p, p->names[0], 0);
    const bool are_compact = census.compact_dates > 0 && census.numbers == 0;
    const bool is_named_date = contains(name, "date") || contains(name, "day") ||
                               contains(name, "datum") || contains(name, "yymm");
    if (census.dates > census.numbers || (are_compact && (census.spans_months || is_named_date))) {
        t->notation = census.notation;
        t->notation.is_date = true;
        t->columns.rest_of_date = census.width - 1;
        if (t->notation.order == ORDER_UNKNOWN)
            t->notation.order = order_stated_by(name);
    } else if (are_compact) {
        add_note(p, (place){cell_at(take_line(&text), p->rows.separator, position), p->line},
                 "is taken as a number; head the column \"date\" if it is one", false);
    }
}

/* For a heading whose words cannot be matched to the columns, such as "x y std dev": what its words
 * after the first two say of a third column. */
static uncertainty uncertainty_at_end(span line) {
    span rest = line;
    const span x_name = take_name(&rest), y_name = take_name(&rest);
    return is_sentence(line) ? NO_UNCERTAINTY : uncertainty_named(rest, x_name, y_name);
}

/* A row of units may stand below the names, so either of the last two headings can say that a
 * column holds uncertainties. */
static void read_headings(parser *p, size_t columns) {
    table *const t = p->result;
    copy_printable(t->x_name, sizeof t->x_name, name_of(p, p->names[0], 0));
    copy_printable(t->y_name, sizeof t->y_name, name_of(p, p->names[0], 1));
    for (int i = 0; i < 2; i++) {
        const span x_name = name_of(p, p->names[i], 0), y_name = name_of(p, p->names[i], 1);
        for (size_t k = 2; k < columns; k++) {
            char name[NAME_SIZE];
            copy_printable(name, sizeof name, name_of(p, p->names[i], k));
            if (t->holds[k] == NO_UNCERTAINTY)
                t->holds[k] = uncertainty_named(span_of(name), x_name, y_name);
            /* The interpolator takes dy as slopes. Whatever it is, it is not a weight. */
            if (t->holds[k] == NO_UNCERTAINTY && !p->options.leaves_out_uncertainties &&
                is_differential(span_of(name), y_name))
                t->holds[k] = OTHER_UNCERTAINTY;
        }
    }
    if (is_empty(p->names[0]) && columns == 3 && column_at(&t->columns, 2) + 1 == p->rows.usual)
        t->holds[2] = uncertainty_at_end(p->last_words);
    if (p->options.third_is_sigma && columns > 2)
        t->holds[2] = STANDARD_DEVIATION;
}

/* Columns are taken by position, so errors that stand among the first two would become x or y. */
static bool check_order(parser *p) {
    const span third = name_of(p, p->names[0], 2);
    for (size_t k = 0; k < 2; k++) {
        const span name = name_of(p, p->names[0], k);
        if (stands_before_its_values(name, name_of(p, p->names[0], 1 - k), third))
            return refuse_cell(p, name,
                               k == 0 ? "heads the column that would be taken as x" USE_COLUMNS
                                      : "heads the column that would be taken as y" USE_COLUMNS);
    }
    return true;
}

/* How many columns are read, up to MOST_CHOSEN. */
static size_t count_columns(const parser *p) {
    const column_choice *const choice = &p->result->columns;
    const size_t widest = p->rows.usual > p->rows.most ? p->rows.usual : p->rows.most;
    size_t columns = choice->chosen;
    while (choice->chosen == 0 && columns < MOST_CHOSEN && column_at(choice, columns) < widest)
        columns++;
    return columns;
}

/* A shifted cell passes unseen if some column is not read, or if a short row is taken to give fewer
 * derivatives. The fitter needs no check when it reads every column, since it refuses short rows.
 */
static void prepare_for_shifts(parser *p, span text, size_t columns) {
    const table *const t = p->result;
    const bool leaves_out = p->options.leaves_out_uncertainties;
    bool skips_a_column = t->columns.chosen > 0;
    for (size_t k = 2; k < columns && leaves_out; k++)
        skips_a_column |= t->holds[k] != NO_UNCERTAINTY;
    p->used = skips_a_column ? columns : 0;
    while (leaves_out && p->used > 2 && t->holds[p->used - 1] != NO_UNCERTAINTY)
        p->used--;
    if (skips_a_column || (leaves_out && columns > 2))
        p->full_row = fullest_row(text);
}

bool survey_columns(parser *p, span text) {
    table *const t = p->result;
    if (t->columns.chosen == 0 && p->heading.line > 0 && !settle_first_column(p, text))
        return false;
    settle_dates(p, text);
    const size_t columns = count_columns(p);
    read_headings(p, columns);
    if (t->columns.chosen == 0 && columns > 2 && t->holds[2] == NO_UNCERTAINTY && !check_order(p))
        return false;
    if (p->rows.separator == ' ')
        prepare_for_shifts(p, text, columns);
    return true;
}
