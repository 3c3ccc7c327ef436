/* Aitken's table: the values at x of the polynomials through more and more of the points
 * (a[i], b[i]), for i = 0 to n.
 *
 * Let P(k, j) be the value of the polynomial through points 0 to k - 1 and point j, so that
 * P(0, j) = b[j]. Then P(k + 1, j) is the value at x of the line through (a[k], P(k, k)) and
 * (a[j], P(k, j)), and P(n, n) is that of the polynomial through all the points. The source is
 * Aitken, "On interpolation by iteration of proportional parts, without the use of differences"
 * (1932). */
#ifndef CHEBPORT_INTERP_AITKEN_H
#define CHEBPORT_INTERP_AITKEN_H

#include "base/binary64.h"

/* Writes the rows P(k, k..n) to c for k = 1 to n, overwrites b, and subtracts x from each a[i].
 *
 * Each step follows its line from the nearer end, so that a constant and a point's own ordinate
 * come out exactly. The gap a[j] - a[k] is taken before x is subtracted, which would round away
 * the gap between close points. */
static inline void aitken_recurrence(size_t n, double *a, double *b, double *c, double x) {
    for (size_t k = 0; k < n; k++) {
        const double distance = fabs(x - a[k]);
        for (size_t j = k + 1; j <= n; j++) {
            const size_t nearer = isless(fabs(x - a[j]), distance) ? j : k;
            *c++ = b[j] = b[nearer] + (b[j] - b[k]) * ((x - a[nearer]) / (a[j] - a[k]));
        }
    }
    for (size_t i = 0; i <= n; i++)
        a[i] -= x;
}

/* The same, but with P(n, n) from a formula that is stable for any number and order of points. */
INTERNAL void chebport_long_aitken_table(size_t n, double *a, double *b, double *c, double x);

/* The table for any n >= 1. Up to five points, the recurrence is accurate enough by itself. */
static inline void aitken_table(size_t n, double *a, double *b, double *c, double x) {
    if (USUALLY(n <= 4))
        aitken_recurrence(n, a, b, c, x);
    else
        chebport_long_aitken_table(n, a, b, c, x);
}

#endif
