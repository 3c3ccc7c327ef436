/* The values of p(x, y) = sum of a(i, j) Ti(x) Tj(y), with the terms of i = 0 halved and those of
 * j = 0 halved, along a line of constant y.
 *
 * Row i of a is a series in y. Its value at the given y is coefficient i of a series in x, and that
 * series is then summed at all the points. */
#include "series/surface_values.h"

#include "series/evaluate.h"

void chebport_evaluate_surface(const surface *s, double y, size_t points, const double *x,
                               double *values, double *scratch) {
    for (size_t i = 0; i < s->rows; i++)
        evaluate(s->a + i * s->columns, 1, s->columns, s->in_y, y, scratch + i);
    BEST_KERNEL(evaluate_many)(scratch, s->rows, s->in_x, points, x, values);
}
