/* Aitken's table: the values at x of the polynomials through more and more points. */
#ifndef CHEBPORT_INTERP_AITKEN_H
#define CHEBPORT_INTERP_AITKEN_H

#include "base/binary64.h"

/* For n + 1 points. Each step follows the line through two values, from the nearer of them, so that
 * a constant and a point's own ordinate come out exactly. Its gap is taken before x is subtracted,
 * which would round away the gap between close points. */
static inline void aitken_table(size_t n, double *a, double *b, double *c, double x) {
    for (size_t k = 0; k < n; k++) {
        for (size_t j = k + 1; j <= n; j++) {
            const size_t nearer = isless(fabs(x - a[j]), fabs(x - a[k])) ? j : k;
            *c++ = b[j] = b[nearer] + (b[j] - b[k]) * ((x - a[nearer]) / (a[j] - a[k]));
        }
    }
    for (size_t i = 0; i <= n; i++)
        a[i] -= x;
}

#endif
