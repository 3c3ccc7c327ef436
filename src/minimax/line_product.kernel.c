/* The product of a Chebyshev series and a line, in double-double.
 *
 * Since t T0 = T1 and 2t Tj = T(j+1) + T(j-1), coefficient j of t p is (c[j-1] + c[j+1])/2, where
 * c[-1] is 0 and c[0] counts twice. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "minimax/precise.h"

void KERNEL(multiply_by_line)(precise_series *p, dd slope, dd offset) {
    const dd half_slope = dd_scaled(slope, 0.5);
    dd before = dd_of(0);
    p->c[p->terms++] = dd_of(0);
    for (size_t j = 0; j < p->terms; j++) {
        const dd here = p->c[j], after = j + 1 < p->terms ? p->c[j + 1] : dd_of(0);
        p->c[j] = dd_add_product(offset, here, dd_multiply(half_slope, dd_add(before, after)));
        before = j == 0 ? dd_scaled(here, 2) : here;
    }
}
