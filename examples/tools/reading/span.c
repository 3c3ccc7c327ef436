#include "span.h"

#include <ctype.h>
#include <string.h>

span span_of(const char *string) { return (span){string, string + strlen(string)}; }

size_t length_of(span text) { return (size_t)(text.end - text.start); }

bool is_empty(span text) { return text.start == text.end; }

int quoted_length(span text) { return length_of(text) < 40 ? (int)length_of(text) : 40; }

bool is_one_of(char c, const char *set) { return c != '\0' && strchr(set, c) != NULL; }

bool is_letter(char c) { return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z'); }

const char *skip_over(const char *at, const char *end, const char *set) {
    while (at < end && is_one_of(*at, set))
        at++;
    return at;
}

const char *find_any(const char *at, const char *end, const char *set) {
    while (at < end && !is_one_of(*at, set))
        at++;
    return at;
}

bool has_any_of(span text, const char *set) {
    return find_any(text.start, text.end, set) < text.end;
}

span trimmed(span text) {
    text.start = skip_over(text.start, text.end, " \t");
    while (text.end > text.start && is_one_of(text.end[-1], " \t"))
        text.end--;
    return text;
}

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

bool same_text(span a, span b) {
    while (!is_empty(a) && !is_empty(b) && same_letter(*a.start, *b.start)) {
        a.start++;
        b.start++;
    }
    return is_empty(a) && is_empty(b);
}

bool spells(span text, const char *word) { return same_text(text, span_of(word)); }

bool starts_with(span text, const char *prefix) {
    while (*prefix != '\0' && !is_empty(text) && same_letter(*text.start, *prefix)) {
        text.start++;
        prefix++;
    }
    return *prefix == '\0';
}

bool contains(span text, const char *part) {
    while (!is_empty(text) && !starts_with(text, part))
        text.start++;
    return !is_empty(text);
}

bool is_listed(span text, const char *list) {
    while (*list != '\0') {
        const span word = {list, list + strcspn(list, " ")};
        if (same_text(text, word))
            return true;
        list = *word.end == ' ' ? word.end + 1 : word.end;
    }
    return false;
}
