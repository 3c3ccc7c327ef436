/* A sum that keeps its rounding errors, so that it is as if found in twice the precision. */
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
