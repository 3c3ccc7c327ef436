#include "rows.h"

#include <errno.h>
#include <string.h>

bool is_standard_input(const char *path) { return path == NULL || strcmp(path, "-") == 0; }

FILE *open_input(const char *path) {
    FILE *const file = is_standard_input(path) ? stdin : fopen(path, "rb");
    if (file == NULL)
        stop("cannot open %s: %s", path, strerror(errno));
    return file;
}

table load_table(const char *path, reader_options options) {
    FILE *const file = open_input(path);
    table result;
    const bool is_read = read_table(file, options, &result);
    (void)fputs(result.notes, stderr);
    (void)fflush(stderr); /* which Windows buffers */
    if (!is_read)
        stop("%s", result.error);
    if (!is_standard_input(path))
        (void)fclose(file);
    if (options.third_is_sigma && result.holds[2] == NO_UNCERTAINTY)
        stop("--sigma needs a third column, but only x and y are read");
    return result;
}

static size_t widest_row(const table *file) {
    size_t most = 0;
    for (size_t i = 0; i < file->rows; i++)
        most = file->row[i].count > most ? file->row[i].count : most;
    return most;
}

void drop_short_rows(table *file, bool may_be_ragged) {
    if (!may_be_ragged && widest_row(file) == 3) {
        size_t kept = 0;
        for (size_t i = 0; i < file->rows; i++)
            if (file->row[i].count == 3)
                file->row[kept++] = file->row[i];
        file->dropped += file->rows - kept;
        file->rows = kept;
        file->cells = 3 * kept;
    }
    (void)fprintf(stderr, "note: dropped %lu row%s with a missing cell, and kept %lu\n",
                  (unsigned long)file->dropped, file->dropped == 1 ? "" : "s",
                  (unsigned long)file->rows);
    (void)fflush(stderr);
}

static unsigned long column_number(const table *file, size_t k) {
    return (unsigned long)column_at(&file->columns, k) + 1;
}

static void describe_dates(x_notation notation) {
    remark("# x is a date%s%s; its unit is the day, counted from 1970-01-01\n",
           notation.order == DAY_FIRST     ? ", read day-first"
           : notation.order == MONTH_FIRST ? ", read month-first"
                                           : "",
           notation.is_utc ? ", in UTC" : "");
}

void describe_columns(const table *file, reader_options options, const char *others) {
    const bool leaves_out = options.leaves_out_uncertainties;
    const size_t most = widest_row(file);
    size_t named = 2;
    remark("# column %lu is taken as x, column %lu as y", column_number(file, 0),
           column_number(file, 1));
    for (size_t k = 2; named < most && k < MOST_CHOSEN; k++)
        if (!leaves_out || file->holds[k] == NO_UNCERTAINTY)
            remark("%s %lu",
                   named++ > 2 ? ","
                   : most > 3  ? ", columns"
                               : ", column",
                   column_number(file, k));
    if (most > 2)
        remark("%s as %s", named < most ? ", ..." : "", others);
    remark("\n");
    for (size_t k = 2; leaves_out && k < MOST_CHOSEN; k++)
        if (file->holds[k] != NO_UNCERTAINTY)
            remark("# column %lu is left out, since it holds %s\n", column_number(file, k),
                   file->holds[k] == STANDARD_DEVIATION ? "standard deviations" : "uncertainties");
    if (file->notation.is_date)
        describe_dates(file->notation);
}

static int by_x_then_line(const void *left, const void *right) {
    const row *const a = left, *const b = right;
    if (a->cell[0] != b->cell[0])
        return a->cell[0] < b->cell[0] ? -1 : 1;
    return a->line < b->line ? -1 : 1;
}

row *rows_by_x(const table *file) {
    row *const rows = duplicate(file->row, file->rows, sizeof *rows);
    qsort(rows, file->rows, sizeof *rows, by_x_then_line);
    return rows;
}

void refuse_repeats(const table *file, const row *sorted) {
    for (size_t i = 1; i < file->rows; i++)
        if (sorted[i].cell[0] == sorted[i - 1].cell[0])
            stop("line %ld: x = %s is already on line %ld", sorted[i].line,
                 X_TEXT(file->notation, sorted[i].cell[0]), sorted[i - 1].line);
}

void refuse_more_columns(const table *file, size_t most, const char *cause) {
    for (const row *point = file->row; point < file->row + file->rows; point++)
        if (point->count > most)
            stop("line %ld: %s, and the row has %lu numbers; choose among them with --columns, as "
                 "in --columns 1,2",
                 point->line, cause, (unsigned long)point->count);
}

const char *format_x(decimal *room, x_notation notation, double x) {
    if (!notation.is_date)
        return format_exactly(room, x);
    format_date(room->text, sizeof room->text, x, decimals_needed(x), notation.is_utc);
    return room->text;
}
