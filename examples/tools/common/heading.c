#include "heading.h"

#include <ctype.h>

/* A first row with a slip in it must not pass for a heading, so words must outnumber numbers, but
 * for a name such as "Table 1". Where the rows have separators, text without any is a title. */
bool is_heading(span line, line_shape shape, char row_separator) {
    while (line.end > line.start && line.end[-1] == row_separator) /* a spreadsheet pads a title */
        line.end--;
    if (shape.words > 0 && row_separator != ' ' && separator_of(line) == ' ')
        return true;
    const bool named = shape.words == shape.numbers && line.end - shape.first_word > 2 &&
                       isupper((unsigned char)shape.first_word[0]) &&
                       isalpha((unsigned char)shape.first_word[1]);
    return shape.starts_with_word &&
           (shape.words > shape.numbers || (named && separator_of(line) == ' '));
}

/* Where the names x and y last stand, counted from 1, or 0 if they are absent. */
typedef struct {
    size_t names, x, y;
    bool is_sentence; /* a word such as "against" follows the first of the two */
} heading_shape;

static bool is_connective(span word) {
    static const char *const words[] = {"against", "and", "as",  "at",   "by",   "for", "from",
                                        "in",      "is",  "of",  "on",   "over", "per", "to",
                                        "versus",  "vs",  "vs.", "with", "="};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (spells(word, words[i]))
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
