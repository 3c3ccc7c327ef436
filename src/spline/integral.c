/* The integral of a spline over its whole range. That of a cubic B-spline is a quarter of the
 * length of its support, so the result is the compensated sum of c[i] (t[i+4] - t[i])/4. */
#include "spline/spline.h"

#include "base/pieces.h"
#include "base/sum.h"

double chebport_whole_spline_integral(b_spline s) {
    const double factor = headroom(s.t[0], s.t[s.knots - 1]);
    compensated_sum sum = {0, 0};
    for (size_t i = 0; i + 4 < s.knots; i++)
        add_to_sum(&sum, (factor * s.t[i + 4] - factor * s.t[i]) * (0.25 * s.c[i]));
    return total_of(sum) / factor;
}
