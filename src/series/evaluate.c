#define ONE_LANE
#include "series/evaluate.h"

#include "series/clenshaw.h"

static inline double value_at(const double *a, size_t stride, size_t terms, clenshaw_point at) {
    const clenshaw_series series = clenshaw_of(a, stride, terms);
    clenshaw_parts sum;
    clenshaw(&series, 1, &at, &sum);
    return clenshaw_value(at.t, sum);
}

/* Each short length is compiled as straight-line code, which saves a quarter of such a call. */
static inline double value_by_length(const double *a, size_t stride, size_t terms,
                                     clenshaw_point at) {
    // clang-format off
    switch (stride == 1 ? terms : 0) {
    case 3: return value_at(a, 1, 3, at);
    case 4: return value_at(a, 1, 4, at);
    case 5: return value_at(a, 1, 5, at);
    case 6: return value_at(a, 1, 6, at);
    case 7: return value_at(a, 1, 7, at);
    case 8: return value_at(a, 1, 8, at);
    case 9: return value_at(a, 1, 9, at);
    case 10: return value_at(a, 1, 10, at);
    case 11: return value_at(a, 1, 11, at);
    case 12: return value_at(a, 1, 12, at);
    default: return value_at(a, stride, terms, at);
    }
    // clang-format on
}

static OUT_OF_LINE void evaluate_long(const double *a, size_t stride, size_t terms, interval range,
                                      double x, double *value) {
    *value = value_at(a, stride, terms, clenshaw_in(range, x, terms));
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
