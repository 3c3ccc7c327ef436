#define ONE_LANE
#include "series/calculus.h"

#include "base/vector.h"

/* d(i-1) = d(i+1) + i a(i), times 4/width only as it is stored, so that the rounding of that factor
 * does not accumulate. */
void KERNEL(differentiate)(const double *a, size_t a_stride, size_t terms, double width, double *d,
                           size_t d_stride, double *at_min) {
    const double scale = 4 / width;
    double current = 0, above = 0, alternating = 0, degree = (double)(int64_t)(terms - 1);
    for (size_t i = terms - 1; i > 0; i--) {
        const double coefficient = a[i * a_stride];
        const double below = vec_mul_add(degree, coefficient, above);
        d[i * d_stride] = current * scale;
        above = current;
        current = below;
        alternating = coefficient - alternating;
        degree -= 1;
    }
    const double value = 0.5 * a[0] - alternating;
    d[0] = current * scale;
    *at_min = value;
}
