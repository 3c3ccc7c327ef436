/* Reads a file into memory as UTF-8, and splits it into lines. */
#ifndef TOOLS_TEXT_H
#define TOOLS_TEXT_H

#include "span.h"

#include <stdio.h>

enum { MOST_BYTES = 16 << 20 };

/* Reads a whole file. Returns the memory that holds *text, for the caller to free, or else returns
 * NULL and sets *cause. */
char *read_text(FILE *file, span *text, const char **cause);

/* Takes the next line, without what ends it or any NULs that pad it. */
span take_line(span *text);

/* Copies as much of a text as fits, as a C string of valid UTF-8 without control characters. A
 * byte that is not UTF-8 is taken as Latin-1, and a doubled quote becomes one quote. */
void copy_printable(char *copy, size_t size, span text);

#endif
