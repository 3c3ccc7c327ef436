#include "nag/support/checks.h"

bool chebport_check_series(nag_call call, extent terms, const char *stride_name,
                           chebport_int stride, const char *length_name, chebport_int length) {
    return check_at_least(call, 1, stride_name, stride, 1) &&
           (holds_series(terms, stride, length) ||
            FAIL(call, 1,
                 "On entry, %s = %lld and %s = %lld; for %llu coefficients, %s must exceed %llu "
                 "times %s.",
                 length_name, WHOLE(length), stride_name, WHOLE(stride), (unsigned long long)terms,
                 length_name, (unsigned long long)terms - 1, stride_name));
}

bool chebport_check_interval(nag_call call, int number, const char *variable, interval range) {
    return interval_is_valid(range) ||
           FAIL(call, number,
                "On entry, %smin = %s and %smax = %s; both must be finite, with %smin < %smax.",
                variable, REAL(range.min), variable, REAL(range.max), variable, variable);
}

bool chebport_check_value_inside(nag_call call, int number, const char *name, double value,
                                 interval range) {
    return interval_contains(range, value) ||
           FAIL(call, number, "On entry, %s = %s; it must lie in [%s, %s].", name, REAL(value),
                REAL(range.min), REAL(range.max));
}

bool chebport_check_inside(nag_call call, int number, const char *name, const double *x,
                           size_t first, size_t end, interval range) {
    for (size_t i = first; i < end; i++)
        if (!interval_contains(range, x[i]))
            return FAIL(call, number, "On entry, %s(%lld) = %s; it must lie in [%s, %s].", name,
                        WHOLE(i + 1), REAL(x[i]), REAL(range.min), REAL(range.max));
    return true;
}

bool chebport_check_finite(nag_call call, int number, const char *name, const double *x,
                           size_t first, size_t end) {
    const size_t i = first + first_not_finite(x + first, end - first);
    return i == end || FAIL(call, number, "On entry, %s(%lld) = %s; it must be finite.", name,
                            WHOLE(i + 1), REAL(x[i]));
}

bool chebport_check_not_decreasing(nag_call call, int number, const double *x, size_t first,
                                   size_t end) {
    for (size_t i = first + 1; i < end; i++)
        if (x[i] < x[i - 1])
            return FAIL(call, number,
                        "On entry, x(%lld) = %s and x(%lld) = %s; the points must not decrease.",
                        WHOLE(i), REAL(x[i - 1]), WHOLE(i + 1), REAL(x[i]));
    return true;
}
