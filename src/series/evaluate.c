#define ONE_LANE
#include "series/evaluate.h"

#include "series/clenshaw.h"

void KERNEL(evaluate)(const double *a, size_t stride, size_t terms, interval range, double x,
                      double *value) {
    const clenshaw_point at = clenshaw_in(range, x);
    clenshaw_values(a, stride, terms, &at, value);
}

void KERNEL(evaluate_normalised)(const double *a, size_t terms, double t, double *value) {
    const clenshaw_point at = clenshaw_at(t, -vec_exact_mul_sub(t, t, 1));
    clenshaw_values(a, 1, terms, &at, value);
}
