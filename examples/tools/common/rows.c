#include "rows.h"

#include <errno.h>
#include <string.h>

table load_table(const char *path, layout kind, const char *columns) {
    const bool named = path != NULL && strcmp(path, "-") != 0;
    FILE *const file = named ? fopen(path, "rb") : stdin;
    if (file == NULL)
        stop("cannot open %s: %s", path, strerror(errno));
    table result;
    const bool is_read = read_table(file, kind, columns, &result);
    (void)fputs(result.notes, stderr);
    (void)fflush(stderr); /* which Windows buffers */
    if (!is_read)
        stop("%s", result.error);
    if (named)
        (void)fclose(file);
    return result;
}

static int by_x_then_line(const void *left, const void *right) {
    const row *const a = left, *const b = right;
    if (a->cell[0] != b->cell[0])
        return a->cell[0] < b->cell[0] ? -1 : 1;
    return a->line < b->line ? -1 : 1;
}

row *rows_by_x(const table *file) {
    row *const rows =
        memcpy(allocate(file->rows, sizeof *rows), file->row, file->rows * sizeof *rows);
    qsort(rows, file->rows, sizeof *rows, by_x_then_line);
    return rows;
}

void print_columns(const table *file, const char *others) {
    size_t most = 0;
    for (size_t i = 0; i < file->rows; i++)
        most = file->row[i].count > most ? file->row[i].count : most;
    printf("# column %lu is taken as x, column %lu as y",
           (unsigned long)column_at(&file->columns, 0) + 1,
           (unsigned long)column_at(&file->columns, 1) + 1);
    for (size_t k = 2; k < most && k < MOST_CHOSEN; k++)
        printf("%s %lu",
               k > 2      ? ","
               : most > 3 ? ", columns"
                          : ", column",
               (unsigned long)column_at(&file->columns, k) + 1);
    if (most > 2)
        printf("%s as %s", most > MOST_CHOSEN ? ", ..." : "", others);
    printf("\n");
}

void refuse_repeats(const row *sorted, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (sorted[i].cell[0] == sorted[i - 1].cell[0])
            stop("line %ld: x = %s is already on line %ld", sorted[i].line,
                 EXACTLY(sorted[i].cell[0]), sorted[i - 1].line);
}

void refuse_more_columns(const row *rows, size_t count, size_t most, const char *cause) {
    for (size_t i = 0; i < count; i++)
        if (rows[i].count > most)
            stop("line %ld: %s, and the row has %lu numbers; choose among them with --columns, as "
                 "in --columns 1,2",
                 rows[i].line, cause, (unsigned long)rows[i].count);
}
