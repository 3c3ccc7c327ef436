/* A short cosine transform by its defining sum, from a table of cos(k pi/n) for k < 2n. Since cos(j
 * (n - r) pi/n) = (-1)^j cos(j r pi/n), terms r and n - r are added first:
 *
 *     a[j] = (2/n) sum of (f[r] + (-1)^j f[n-r]) cos(j r pi/n) over r <= n/2,
 *
 * with the terms for r = 0 and r = n/2 halved. Each term is rounded only a few times, which makes
 * this more accurate than Clenshaw's recurrence. */
#include "transform/cosine_transform.h"

#include "base/vector.h"

void KERNEL(short_cosine_sum)(size_t n, const double *f, double *a) {
    double cosine[2 * SHORT_TRANSFORM], paired[2][SHORT_TRANSFORM / 2 + 1];
    KERNEL(extrema)(n, cosine);
    for (size_t r = 1; r < n; r++)
        cosine[2 * n - r] = cosine[r];
    const int exponent = exponent_of(largest_modulus(f, n + 1)); /* so that no sum overflows */
    /* paired[0] serves even j, and paired[1] odd j. */
    for (size_t r = 0; 2 * r <= n; r++) {
        const double weight = (r == 0 || 2 * r == n ? 0.5 : 1) * power_of_two(-exponent);
        paired[0][r] = weight * f[r] + weight * f[n - r];
        paired[1][r] = weight * f[r] - weight * f[n - r];
    }
    for (size_t j = 0; j <= n; j++) {
        double sum = 0;
        for (size_t r = 0, angle = 0; 2 * r <= n; r++) {
            sum = mul_add(paired[j % 2][r], cosine[angle], sum);
            angle = angle + j < 2 * n ? angle + j : angle + j - 2 * n;
        }
        a[j] = sum / ((j < n ? 0.5 : 1) * (double)n) * power_of_two(exponent);
    }
}
