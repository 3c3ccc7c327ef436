/* The methods of chebport-interpolate. The x must be distinct. */
#ifndef TOOLS_INTERPOLANTS_H
#define TOOLS_INTERPOLANTS_H

#include "curve.h"
#include "reading/rows.h"

/* The x and y of rows that are in order of x, with weights of 1. */
points points_of(const row *sorted, size_t count);

/* The polynomial through every value and derivative in the table. */
curve interpolate_by_polynomial(const table *file);

/* The cubic spline through the points, with no knot at the second or the last but one. */
curve interpolate_by_spline(const points *data);

/* The piecewise cubic with the rows' own slopes if they have them, and otherwise with slopes that
 * keep it monotone wherever the data are. */
curve interpolate_by_monotone_cubic(const points *data, const row *sorted);

#endif
