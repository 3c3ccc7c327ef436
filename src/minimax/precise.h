/* The table and the polynomials of a minimax fit, in double-double. For kernels of one lane only.
 */
#ifndef CHEBPORT_MINIMAX_PRECISE_H
#define CHEBPORT_MINIMAX_PRECISE_H

#include "minimax/deviation.h"
#include "series/interval_map.h"

/* Far above the error of double-double, and far below that of double, for ordinates near 1. */
#define NEGLIGIBLE 0x1p-90

static inline double scaled_x(const minimax_table *table, size_t i) {
    return table->x[i] * power_of_two(-table->x_exponent);
}
static inline double scaled_y(const minimax_table *table, size_t i) {
    return table->y[i] * power_of_two(-table->y_exponent);
}

static inline dd t_of(const minimax_table *table, size_t i) {
    return precisely_normalised(scaled_x(table, i), table->range);
}

static inline dd dd_of(double a) { return (dd){a, 0}; }
static inline dd dd_scaled(dd a, double power_of_2) {
    return (dd){a.hi * power_of_2, a.lo * power_of_2};
}

/* These are renormalised. */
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

/* Multiplies by slope t + offset, with 2t Tj = T(j+1) + T(j-1), and t T0 = T1. */
static inline void multiply_by_line(precise_series *p, dd slope, dd offset) {
    const dd half_slope = dd_scaled(slope, 0.5);
    dd before = dd_of(0);
    p->c[p->terms++] = dd_of(0);
    for (size_t j = 0; j < p->terms; j++) {
        const dd here = p->c[j], after = j + 1 < p->terms ? p->c[j + 1] : dd_of(0);
        p->c[j] = dd_add_product(offset, here, dd_multiply(half_slope, dd_add(before, after)));
        before = j == 0 ? dd_scaled(here, 2) : here;
    }
}

/* Sets the best series of so many terms that it finds. Returns a lower bound on the largest error
 * of any. */
INTERNAL double KERNEL(exchange)(const minimax_table *table, size_t terms, precise_series *best);

/* Sets a[k] to the coefficient of x^k in the caller's units, for each k below series->terms.
 * Overwrites the series. */
INTERNAL void KERNEL(convert_to_powers)(const minimax_table *table, precise_series *series,
                                        double *a);

#endif
