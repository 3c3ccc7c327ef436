/* Evaluation and calculus on an interval so wide or so narrow that a power of its width could
 * overflow or underflow. Multiplying x by a power of two changes neither t nor the value of the
 * series. It divides a derivative by that power, and multiplies an integral by it, and those
 * results are scaled back. */
#include "series/calculus.h"
#include "series/evaluate.h"

void chebport_evaluate_scaled(const double *a, size_t stride, size_t terms, interval range,
                              double x, double *value) {
    const scaled_interval scaled = interval_scaled(range);
    BEST_KERNEL(evaluate)(a, stride, terms, scaled.range, x * scaled.factor, value);
}

/* The calculus needs only that width/4 and 4/width be normal numbers. This scaling ensures that,
 * but leaves the width far from 1 and on the same side of it. So the scaled result lies between the
 * true one and the sum or difference of coefficients that it comes from, and is in range if they
 * are. Scaling the interval until it was ordinary could overshoot. */
static scaled_interval slightly_scaled(interval range) {
    const double factor = interval_width(range) > 1 ? 0x1p-64 : 0x1p64;
    return (scaled_interval){{range.min * factor, range.max * factor}, factor};
}

void chebport_differentiate_scaled(const double *a, size_t a_stride, size_t terms, interval range,
                                   double *d, size_t d_stride, double *at_min) {
    const scaled_interval scaled = slightly_scaled(range);
    const double width = interval_width(scaled.range);
    BEST_KERNEL(differentiate)(a, a_stride, terms, width, d, d_stride, at_min);
    for (size_t i = 0; i < terms; i++)
        d[i * d_stride] *= scaled.factor;
}

void chebport_integrate_scaled(const double *a, size_t a_stride, size_t terms, interval range,
                               double at_min, double *b, size_t b_stride) {
    const scaled_interval scaled = slightly_scaled(range);
    BEST_KERNEL(integrate)(a, a_stride, terms, interval_width(scaled.range), 0, b, b_stride);
    for (size_t i = 0; i <= terms; i++)
        b[i * b_stride] /= scaled.factor;
    b[0] += 2 * at_min;
}
