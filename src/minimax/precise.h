/* The steps of a minimax fit that work on a Chebyshev series in double-double. Only a kernel that
 * sets VEC_MAX_LANES to 1 may include this. */
#ifndef CHEBPORT_MINIMAX_PRECISE_H
#define CHEBPORT_MINIMAX_PRECISE_H

#include "base/double_double.h"
#include "minimax/deviation.h"

/* An error or a coefficient below this counts as 0. For ordinates near 1 it is far above the
 * rounding of double-double, and far below that of double. */
#define NEGLIGIBLE 0x1p-90

/* The coordinates of point i, in the units of the fit. */
static inline double scaled_x(const minimax_table *table, size_t i) {
    return table->x[i] * power_of_two(-table->x_exponent);
}
static inline double scaled_y(const minimax_table *table, size_t i) {
    return table->y[i] * power_of_two(-table->y_exponent);
}

/* A double as a double-double, and the exact product by a power of two, which may be negative. */
static inline dd dd_of(double a) { return (dd){a, 0}; }
static inline dd dd_scaled(dd a, double power_of_2) {
    return (dd){a.hi * power_of_2, a.lo * power_of_2};
}

/* a + b, a - b and a/b, renormalised so that long chains of them stay accurate. */
static inline dd dd_add(dd a, dd b) {
    const dd sum = dd_sum(a.hi, b.hi);
    return dd_sum(sum.hi, sum.lo + (a.lo + b.lo));
}
static inline dd dd_subtract(dd a, dd b) { return dd_add(a, dd_scaled(b, -1)); }
static inline dd dd_quotient(dd a, dd b) {
    const dd quotient = dd_divide(a, b);
    return dd_sum(quotient.hi, quotient.lo);
}

/* c[0] + c[1] T1(t) + ..., where c[0] is not halved. */
typedef struct {
    size_t terms;
    dd c[MOST_MINIMAX_TERMS];
} precise_series;

/* Multiplies p by slope t + offset, which adds a term. */
INTERNAL void KERNEL(multiply_by_line)(precise_series *p, dd slope, dd offset);

/* Sets `best` to the series of so many terms whose largest error on the table is least, or as near
 * to it as rounding allows. Returns a lower bound on the largest error of any such series. */
INTERNAL double KERNEL(exchange)(const minimax_table *table, size_t terms, precise_series *best);

/* Sets a[k] to the coefficient of x^k in the caller's units, for each k below series->terms.
 * Overwrites the series. Returns false, with a unfinished, if a coefficient is too large for use.
 */
INTERNAL bool KERNEL(convert_to_powers)(const minimax_table *table, precise_series *series,
                                        double *a);

#endif
