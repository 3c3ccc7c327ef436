/* An axis of a plot: the range that it covers, and round values to label along it. */
#ifndef TOOLS_AXIS_H
#define TOOLS_AXIS_H

#include "reading/reader.h"

enum { MOST_TICKS = 16 };

typedef struct {
    bool is_logarithmic;
    double low, high;  /* the values at its ends, or their logarithms to base 10 */
    double start, end; /* the pixels at its ends */
    size_t ticks, longest_label;
    double tick[MOST_TICKS];
    char label[MOST_TICKS][64];
} axis;

/* An axis that covers a range with a margin, and has at most `most` ticks. The caller sets the
 * pixels. */
axis make_axis(double least, double greatest, size_t most, x_notation notation);

/* Whether some values, which lie in a range, need a logarithmic axis: the range is positive and
 * spans a factor of 100, and on a linear axis most of them would lie in its first fiftieth. */
bool is_lopsided(size_t count, const double *values, double least, double greatest);

/* The same as make_axis, for such a range. Its ticks are powers of ten. */
axis make_logarithmic_axis(double least, double greatest, size_t most);

/* The pixel of a value, or of the nearer end if the value is beyond it. */
double pixel_of(const axis *a, double value);

#endif
