/* A span is a stretch of text that need not end in a NUL. The reader passes spans of the file
 * around, and so never copies it. */
#ifndef TOOLS_SPAN_H
#define TOOLS_SPAN_H

#include <stdbool.h>
#include <stddef.h>

#define DIGITS "0123456789"

typedef struct {
    const char *start, *end;
} span;

/* The span of a whole C string. */
span span_of(const char *string);

size_t length_of(span text);
bool is_empty(span text);

/* How many bytes of a text a message quotes, for use with "%.*s". */
int quoted_length(span text);

/* Whether c is in the set. NUL never is. */
bool is_one_of(char c, const char *set);

/* Whether c is one of the 52 letters of ASCII. */
bool is_letter(char c);

/* The first place from `at` on that holds a character outside the set, or else `end`. */
const char *skip_over(const char *at, const char *end, const char *set);

/* The first place from `at` on that holds a character of the set, or else `end`. */
const char *find_any(const char *at, const char *end, const char *set);

bool has_any_of(span text, const char *set);

/* The text without the blanks and tabs around it. */
span trimmed(span text);

/* These comparisons all ignore case. */
bool same_text(span a, span b);
bool spells(span text, const char *word);
bool starts_with(span text, const char *prefix);
bool contains(span text, const char *part);

/* Whether the text spells one of the words of a list, which has one blank between words. */
bool is_listed(span text, const char *list);

#endif
