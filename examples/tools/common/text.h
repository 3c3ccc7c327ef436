/* The bytes of a file, as lines of UTF-8. */
#ifndef EXAMPLES_TEXT_H
#define EXAMPLES_TEXT_H

#include "cells.h"

#include <stdio.h>

enum { MOST_BYTES = 16 << 20 };

/* Returns the memory that holds the text, or NULL and the cause. */
char *read_text(FILE *file, span *text, const char **cause);

/* Takes the next line, without what ends it or any NULs that pad it. */
span take_line(span *text);

#endif
