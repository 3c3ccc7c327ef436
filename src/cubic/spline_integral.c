/* The integral of a spline, as a compensated sum. That of a B-spline is a quarter of the length of
 * its support. */
#define ONE_LANE
#include "cubic/spline.h"

#include "base/double_double.h"
#include "cubic/pieces.h"

double chebport_spline_integral(b_spline s) {
    const double factor = headroom(s.t[0], s.t[s.knots - 1]);
    dd sum = {0, 0};
    for (size_t i = 0; i + 4 < s.knots; i++)
        sum = dd_accumulate(sum, (factor * s.t[i + 4] - factor * s.t[i]) * (0.25 * s.c[i]));
    return (sum.hi + sum.lo) / factor;
}
