/* Between blanks, a missing cell leaves no trace but a gap, and the later cells move up a column.
 * These functions find such rows, by comparing each row with a full one. */
#ifndef TOOLS_ALIGNMENT_H
#define TOOLS_ALIGNMENT_H

#include "columns.h"

/* The first line of a text that has the most numbers, without its comment. */
span fullest_row(span text);

/* Whether the first `used` columns of the choice may be in other places in this row than they are
 * in the full one. */
bool may_be_shifted(span row, span full, const column_choice *choice, size_t used);

/* Whether a row has only blanks below a cell of the full row, and its own cell for that column
 * stands below the next. A row that just ends early has no such hole. */
bool has_hole(span row, span full);

#endif
