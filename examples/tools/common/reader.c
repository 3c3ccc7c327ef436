#include "reader.h"

#include "heading.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    table *result;
    layout kind;
    long line;
    bool has_semicolons;
    char decimal_mark; /* of the numbers so far, or 0 */
} parser;

static bool refuse(const parser *p, const char *cause) {
    (void)snprintf(p->result->error, sizeof p->result->error, "line %ld: %s", p->line, cause);
    return false;
}

static bool refuse_cell(const parser *p, span cell, const char *cause) {
    char text[160];
    const int shown = cell.end - cell.start < 40 ? (int)(cell.end - cell.start) : 40;
    (void)snprintf(text, sizeof text, "\"%.*s\" %s", shown, cell.start, cause);
    return refuse(p, text);
}

/* Takes the next line, whatever ends it. */
static span take_line(span *text) {
    span line = {text->start, text->start};
    while (line.end < text->end && *line.end != '\n' && *line.end != '\r')
        line.end++;
    text->start = line.end < text->end ? line.end + 1 : line.end;
    if (text->start < text->end && *line.end == '\r' && *text->start == '\n')
        text->start++;
    return line;
}

static bool add_cell(parser *p, span cell, char separator) {
    char mark;
    if (!parse_number(cell, &p->result->cell[p->result->cells], &mark))
        return refuse_cell(p, cell, "is not a finite number");
    if (mark == ',' && separator != ';')
        return refuse_cell(p, cell,
                           "has a comma; decimal commas need semicolons between the cells");
    if (mark != 0 && p->decimal_mark != 0 && mark != p->decimal_mark)
        return refuse_cell(p, cell, "has a different decimal mark from the numbers before it");
    if (mark != 0)
        p->decimal_mark = mark;
    p->result->cells++;
    return true;
}

static bool add_row(parser *p, span line) {
    table *const t = p->result;
    const size_t first = t->cells;
    char separator = separator_of(line);
    /* After semicolons, "1,5" is one number. */
    if (p->has_semicolons && (separator == ',' || p->kind == LAYOUT_TABLE))
        separator = ';';
    p->has_semicolons |= separator == ';';
    for (bool gap = false; line.start < line.end;) {
        const span cell = take_cell(&line, separator);
        if (cell.start == cell.end)
            gap = true;
        else if (gap)
            return refuse_cell(p, cell, "follows an empty cell; a row must have no gap");
        else if (!add_cell(p, cell, separator))
            return false;
    }
    if (p->kind == LAYOUT_TABLE && t->cells - first < 2)
        return refuse(p, "a row needs at least two numbers, x and y");
    t->row[t->rows++] = (row){p->line, t->cells - first, t->cell + first};
    return true;
}

static row_shape shape_of_rows(span text) {
    row_shape rows = {' ', 0};
    while (text.start < text.end) {
        span line = take_line(&text);
        line.end = comment_start(line);
        const line_shape shape = shape_of(line);
        if (shape.words > 0 || shape.numbers < 2)
            continue;
        if (rows.most == 0)
            rows.separator = separator_of(line);
        size_t columns = 0;
        while (line.start < line.end) {
            const span cell = take_cell(&line, rows.separator);
            columns += cell.start < cell.end ? 1 : 0;
        }
        rows.most = columns > rows.most ? columns : rows.most;
    }
    return rows;
}

/* Cuts off the text after the numbers, which a colon or a word starts. */
static span numbers_of(span line) {
    const char *const colon = memchr(line.start, ':', (size_t)(line.end - line.start));
    if (colon != NULL)
        line.end = colon;
    const line_shape shape = shape_of(line);
    if (!shape.starts_with_word)
        line.end = shape.first_word;
    return line;
}

static bool parse_line(parser *p, span whole, row_shape rows) {
    static const char *const misplaced = "the first two columns must be x and y, in that order";
    const bool may_name_columns = p->kind == LAYOUT_TABLE && p->result->rows == 0;
    span line = {whole.start, comment_start(whole)};
    if (p->kind == LAYOUT_NAG)
        line = numbers_of(line);
    const line_shape shape = shape_of(line);
    if (shape.words + shape.numbers == 0)
        return !(may_name_columns && comment_misplaces_x_and_y(whole, rows)) ||
               refuse(p, misplaced);
    if (p->kind == LAYOUT_NAG && p->line == 1 && (shape.words > 0 || shape.numbers < 3))
        return true;
    if (p->result->rows > 0 || !is_heading(line, shape, rows.separator))
        return add_row(p, line);
    return !(may_name_columns && misplaces_x_and_y(line, rows)) || refuse(p, misplaced);
}

static bool parse(parser *p, span text) {
    const row_shape rows = shape_of_rows(text);
    for (p->line = 1; text.start < text.end; p->line++)
        if (!parse_line(p, take_line(&text), rows))
            return false;
    p->line -= p->line > 1 ? 1 : 0;
    return p->result->rows > 0 || refuse(p, "the file ends without a row of numbers");
}

static bool check_encoding(parser *p, span *text) {
    const size_t size = (size_t)(text->end - text->start);
    if (size > MOST_BYTES)
        return refuse(p, "the file is larger than the limit of 16 MiB");
    if (memchr(text->start, '\0', size) != NULL ||
        (size >= 2 &&
         (memcmp(text->start, "\xff\xfe", 2) == 0 || memcmp(text->start, "\xfe\xff", 2) == 0)))
        return refuse(p, "the file is UTF-16 or binary; save it as UTF-8 or ASCII text");
    if (size >= 3 && memcmp(text->start, "\xef\xbb\xbf", 3) == 0)
        text->start += 3;
    if (text->end > text->start && text->end[-1] == '\x1a') /* the end-of-file mark of DOS */
        text->end--;
    return true;
}

static bool allocate_and_parse(parser *p, span text) {
    /* A number and what follows it take two bytes at least. */
    const size_t most = (size_t)(text.end - text.start) / 2 + 2;
    p->result->cell = malloc(most * sizeof *p->result->cell);
    p->result->row = malloc(most * sizeof *p->result->row);
    return p->result->cell != NULL && p->result->row != NULL ? parse(p, text)
                                                             : refuse(p, "out of memory");
}

/* Reads to the end, or until past the limit. Returns NULL if memory runs out. */
static char *read_bytes(FILE *file, size_t *size) {
    char *bytes = NULL;
    *size = 0;
    for (size_t room = 4096;; room = room < MOST_BYTES / 4 ? 4 * room : MOST_BYTES + 1) {
        char *const larger = realloc(bytes, room);
        if (larger == NULL) {
            free(bytes);
            return NULL;
        }
        bytes = larger;
        *size += fread(bytes + *size, 1, room - *size, file);
        if (*size < room || *size > MOST_BYTES)
            return bytes;
    }
}

bool read_table(FILE *file, layout kind, table *result) {
    parser p = {result, kind, 1, false, 0};
    *result = (table){0};
    size_t size;
    char *const bytes = read_bytes(file, &size);
    if (bytes == NULL)
        return refuse(&p, "out of memory");
    span text = {bytes, bytes + size};
    const bool read = ferror(file) ? refuse(&p, "the file cannot be read")
                                   : check_encoding(&p, &text) && allocate_and_parse(&p, text);
    free(bytes);
    return read;
}

void free_table(table *t) {
    free(t->row);
    free(t->cell);
}
