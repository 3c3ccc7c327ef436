/* Back substitution. Each row is divided by its diagonal first, so that a heavy one cannot make a
 * product overflow. */
#include "banded/band.h"

#include "base/vector.h"

static inline void solve(const band *b, double *side, size_t sides, size_t stride) {
    for (size_t j = b->rows; j-- > 0;) {
        const double *const row = row_of(b, j), diagonal = unless_zero(row[0]);
        double *const unknown = side + j * stride;
        for (size_t k = 0; k < sides; k++)
            unknown[k] /= diagonal;
        for (size_t l = min_size(b->width, b->rows - j) - 1; l > 0; l--) {
            const double factor = -row[l] / diagonal;
            for (size_t k = 0; k < sides; k++)
                unknown[k] = mul_add(factor, unknown[l * stride + k], unknown[k]);
        }
    }
}

void KERNEL(solve_band)(const band *b) {
    if (b->sides == 1)
        solve(b, b->side, 1, b->side_stride);
    else
        solve(b, b->side, b->sides, b->side_stride);
    if (b->probe != NULL)
        solve(b, b->probe, 1, 1);
}
