/* The B-spline on t_j to t_(j+4) is (t_(j+4) - t_j) times the divided difference of (t - x)_+^3 on
 * those knots. Only the term of t_i has a jump at x = t_i, so the jump of the third derivative is
 *
 *     6 (t_(j+4) - t_j) / product over k != i of (t_i - t_k).
 *
 * Measuring each distance in units of h keeps that product in range. */
#include "spline/jumps.h"

void chebport_find_jumps(const double *t, size_t knots, size_t i, double weight, double jump[5]) {
    const double factor = headroom(t[0], t[knots - 1]);
    const double h = (factor * t[knots - 1] - factor * t[0]) / as_double(knots - 7);
    double gap[9];
    for (size_t k = 0; k < 9; k++)
        gap[k] = (factor * t[i] - factor * t[i - 4 + k]) / h;
    for (size_t j = 0; j < 5; j++) {
        double product = 1;
        for (size_t k = j; k < j + 5; k++)
            product *= k != 4 ? gap[k] : 1;
        jump[j] = weight * (gap[j] - gap[j + 4]) / product;
    }
}
