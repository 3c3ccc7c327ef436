/* Reads the x at which the user wants values, from --at or --at-file. They are written as the
 * table's x are, as numbers or as dates, and each must lie within the data. A failure here ends the
 * program. */
#ifndef TOOLS_ABSCISSAE_H
#define TOOLS_ABSCISSAE_H

#include "reader.h"

/* In the order given. The caller frees x. */
typedef struct {
    size_t count;
    double *x;
} abscissae;

/* From a list with commas between its items. */
abscissae abscissae_in_list(const char *list, const table *data);

/* From a file that has one x on each line, perhaps below a heading, or all of them on one line. */
abscissae abscissae_in_file(const char *path, const table *data);

#endif
