/* The two piecewise methods of interpolate_table. Each takes rows that it can use, in order of x,
 * and prints its curve on a grid of so many points, or its definition if that is 0. The first
 * returns false after a warning. */
#ifndef EXAMPLES_PIECEWISE_H
#define EXAMPLES_PIECEWISE_H

#include "common/curves.h"
#include "common/rows.h"

bool print_spline(const row *rows, size_t count, long points);
void print_monotone(const row *rows, size_t count, long points);

#endif
