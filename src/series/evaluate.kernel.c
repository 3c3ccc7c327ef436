/* The value of a series at one point, by the recurrence in clenshaw.h. */
#define VEC_MAX_LANES 1 /* In this file vec is one double. */

#include "series/evaluate.h"

#include "series/clenshaw.h"
#include "series/short_lengths.h"

static inline double value_at(size_t terms, const double *a, size_t stride, clenshaw_point at) {
    const clenshaw_series series = clenshaw_of(a, stride, terms);
    clenshaw_parts sum;
    clenshaw(&series, 1, &at, &sum);
    return clenshaw_value(at.t, sum);
}

static inline double value_by_length(const double *a, size_t stride, size_t terms,
                                     clenshaw_point at) {
    double value;
    switch (stride == 1 ? terms : 0) {
        SHORT_LENGTH_CASES(value = value_at, a, 1, at);
    default:
        value = value_at(terms, a, stride, at);
    }
    return value;
}

static OUT_OF_LINE void evaluate_long(const double *a, size_t stride, size_t terms, interval range,
                                      double x, double *value) {
    *value = value_at(terms, a, stride, clenshaw_in(range, x, terms));
}

void KERNEL(evaluate)(const double *a, size_t stride, size_t terms, interval range, double x,
                      double *value) {
    if (terms <= SHORT_SERIES)
        *value = value_by_length(a, stride, terms, clenshaw_in(range, x, terms));
    else
        evaluate_long(a, stride, terms, range, x, value);
}

void KERNEL(evaluate_normalised)(const double *a, size_t terms, double t, double *value) {
    *value = value_by_length(a, 1, terms, clenshaw_at(t, t * t, -vec_exact_mul_sub(t, t, 1), 1));
}
