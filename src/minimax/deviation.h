/* The errors of a polynomial in powers of x on a table of points. */
#ifndef CHEBPORT_MINIMAX_DEVIATION_H
#define CHEBPORT_MINIMAX_DEVIATION_H

#include "base/interval.h"
#include "minimax/minimax.h"

/* The data. The fit works on x/2^x_exponent and y/2^y_exponent, which are below 4 in modulus, and
 * every error is in the units of that scaled y. */
typedef struct {
    size_t points;
    const double *x, *y;
    int x_exponent, y_exponent;
    interval range; /* of the scaled x */
} minimax_table;

/* Coefficient k in the caller's units is 2^this times the scaled one. */
static inline int64_t coefficient_exponent(const minimax_table *table, size_t k) {
    return table->y_exponent - (int64_t)k * table->x_exponent;
}

/* Each is infinite if the polynomial overflows. */
typedef struct {
    double exact;  /* the largest |p(x) - y| in exact arithmetic */
    double sign;   /* of p(x) - y where that is reached, 1 or -1 */
    double horner; /* the largest |p(x) - y| that Horner's rule finds in double */
} deviation;

/* Measures p(x) = a[0] + a[1] x + ..., whose coefficients are in the caller's units. */
typedef deviation measure_deviation_kernel(const minimax_table *table, const double *a,
                                           size_t terms);
DECLARE_KERNEL(measure_deviation);

#endif
