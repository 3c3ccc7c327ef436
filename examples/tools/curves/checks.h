/* Judges whether a curve can be trusted, and tells the user. */
#ifndef TOOLS_CHECKS_H
#define TOOLS_CHECKS_H

#include "curve.h"
#include "reading/rows.h"

/* Errors as large as the data can move a curve of this size by `change`. Remarks on their growth.
 * Warns, and ends with the advice, if rounding of the data alone can spoil the first six digits. */
void report_growth(const char *kind, double change, double size, const char *advice);

/* Warns, and ends with the advice, if the curve leaves the range of the y by more than the width
 * of that range, unless the rows are exact enough to show that it should. */
void check_swing(const curve *c, const points *data, x_notation notation, const char *advice);

/* Remarks on the sum of the squared weighted residuals, and its degrees of freedom. */
void report_chi_squared(const curve *c, const points *data);

#endif
