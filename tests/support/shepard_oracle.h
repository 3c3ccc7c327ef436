/* Shepard's method as the reference states it, by brute force: no tree, no scaling of the weights,
 * and the plain quotient rule. It is for well-scaled data, and points that are not beside a node.
 */
#ifndef TESTS_SHEPARD_ORACLE_H
#define TESTS_SHEPARD_ORACLE_H

#include "arrays.h"

/* Node k is at x[k d], and d is at most 5. The last two arrays are temporaries. */
typedef struct {
    chebport_int d, m;
    const double *x, *f;
    double *reach, *coefficients;
} plain_shepard;

plain_shepard build_plain_shepard(chebport_int d, chebport_int m, const double *x, const double *f,
                                  chebport_int nw, chebport_int nq);

/* Sets result[0] to the value and the next d elements to the gradient. Returns whether any node
 * reaches the point. */
bool plain_shepard_value(const plain_shepard *s, const double *point, double *result);

#endif
