/* Compensated summation. Knuth's two-sum gives the exact error of each addition, and the errors are
 * added up separately, so the total is as if found in twice the precision and then rounded. This is
 * Sum2 of T. Ogita, S. M. Rump and S. Oishi, "Accurate sum and dot product" (2005). */
#ifndef CHEBPORT_BASE_SUM_H
#define CHEBPORT_BASE_SUM_H

#include "base/compiler.h"

typedef struct {
    double rounded, error;
} compensated_sum;

static inline void add_to_sum(compensated_sum *sum, double term) {
    const double next = sum->rounded + term, old_part = next - term, term_part = next - old_part;
    sum->error += (sum->rounded - old_part) + (term - term_part);
    sum->rounded = next;
}

static inline double total_of(compensated_sum sum) { return sum.rounded + sum.error; }

#endif
