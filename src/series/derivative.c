#define ONE_LANE
#include "series/calculus.h"

#include "base/vector.h"

/* d(i-1) = d(i+1) + i a(i), times 4/width only as it is stored, so that the rounding of that factor
 * does not accumulate. */
void KERNEL(differentiate)(const double *a, size_t a_stride, size_t terms, double width, double *d,
                           size_t d_stride, double *at_min) {
    const double scale = 4 / width;
    size_t i = terms - 1;
    double degree = (double)(int64_t)i;
    /* d(i) and d(i+1) for an even i, and a(i+1) - a(i+2) + ... */
    double even = 0, odd = 0, alternating = 0;
    if (i % 2 == 1) {
        alternating = a[i * a_stride];
        even = degree * alternating;
        d[i-- * d_stride] = 0;
        degree -= 1;
    }
    for (; i > 0; i -= 2) {
        const double a_even = a[i * a_stride], a_odd = a[(i - 1) * a_stride];
        d[i * d_stride] = even * scale;
        odd = vec_mul_add(degree, a_even, odd);
        d[(i - 1) * d_stride] = odd * scale;
        even = vec_mul_add(degree - 1, a_odd, even);
        alternating += a_odd - a_even;
        degree -= 2;
    }
    const double value = 0.5 * a[0] - alternating;
    d[0] = even * scale;
    *at_min = value;
}
