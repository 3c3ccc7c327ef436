#include "parser.h"

#include <string.h>

bool refuse(const parser *p, const char *cause) {
    (void)snprintf(p->result->error, sizeof p->result->error, "line %ld: %s", p->line, cause);
    return false;
}

bool refuse_at(parser *p, place at, const char *cause) {
    char text[320];
    p->line = at.line;
    if (memchr(at.text.start, '\0', length_of(at.text)) != NULL)
        return refuse(p,
                      "the file is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
    (void)snprintf(text, sizeof text, "\"%.*s\" %s", quoted_length(at.text), at.text.start, cause);
    return refuse(p, text);
}

bool refuse_cell(parser *p, span cell, const char *cause) {
    return refuse_at(p, (place){cell, p->line}, cause);
}

void add_note(const parser *p, place at, const char *what, bool is_title) {
    char *const notes = p->result->notes;
    const size_t used = strlen(notes), room = sizeof p->result->notes - used;
    if (!is_title || room > used)
        (void)snprintf(notes + used, room, "note: line %ld: \"%.*s\" %s\n", at.line,
                       quoted_length(at.text), at.text.start, what);
}
