/* The product of two Chebyshev series, term by term, from Ti Tj = (T(i+j) + T|i-j|)/2. The first
 * coefficient of every series is stored doubled, so those of a and b are halved as they are used,
 * and that of the product is doubled at the end. */
#include "series/product.h"

#include "base/binary64.h"

void chebport_multiply_series(const double *a, size_t a_stride, size_t a_terms, const double *b,
                              size_t b_terms, double *product) {
    fill(product, a_terms + b_terms - 1, 0);
    for (size_t i = 0; i < a_terms; i++) {
        for (size_t j = 0; j < b_terms; j++) {
            const double half = a[i * a_stride] * b[j] * (i > 0 ? 0.5 : 0.25) * (j > 0 ? 1 : 0.5);
            product[i + j] += half;
            product[i > j ? i - j : j - i] += half;
        }
    }
    product[0] *= 2;
}
