/* A short cosine transform by its defining sum, folded in half, from a table of cosines. */
#include "transform/cosine_transform.h"

#include "base/vector.h"

void KERNEL(short_cosine_sum)(size_t n, const double *f, double *a) {
    double cosine[2 * SHORT_TRANSFORM], folded[2][SHORT_TRANSFORM / 2 + 1];
    KERNEL(extrema)(n, cosine);
    for (size_t r = 1; r < n; r++)
        cosine[2 * n - r] = cosine[r];
    const int exponent = exponent_of(largest_modulus(f, n + 1)); /* so that no sum overflows */
    /* Terms r and n - r share a cosine, with the sign (-1)^j. */
    for (size_t r = 0; 2 * r <= n; r++) {
        const double share = (r == 0 || 2 * r == n ? 0.5 : 1) * power_of_two(-exponent);
        folded[0][r] = share * f[r] + share * f[n - r];
        folded[1][r] = share * f[r] - share * f[n - r];
    }
    for (size_t j = 0; j <= n; j++) {
        double sum = 0;
        for (size_t r = 0, angle = 0; 2 * r <= n; r++) {
            sum = mul_add(folded[j % 2][r], cosine[angle], sum);
            angle = angle + j < 2 * n ? angle + j : angle + j - 2 * n;
        }
        a[j] = sum / ((j < n ? 0.5 : 1) * (double)n) * power_of_two(exponent);
    }
}
