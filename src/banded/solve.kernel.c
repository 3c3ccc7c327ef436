/* Back substitution in a banded triangle: x_j = z_j/R_jj - sum over k > j of (R_jk/R_jj) x_k.
 * Dividing each row by its diagonal first keeps a heavily weighted row from making a product
 * overflow. */
#include "banded/band.h"

#include "base/vector.h"

/* Solves for `sides` right-hand sides, whose rows lie `stride` apart. */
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
    solve(b, b->side, b->sides, b->side_stride);
    if (b->test_vector != NULL)
        solve(b, b->test_vector, 1, 1);
}
