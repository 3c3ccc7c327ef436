#include "api/rules/checks.h"

void chebport_refuse_integer(nag_call call, fault what, const char *name, chebport_int value,
                             int least) {
    chebport_fail(call, what, "On entry, %s = %lld; it must be at least %d.", name, WHOLE(value),
                  least);
}

void chebport_refuse_interval(nag_call call, fault what, const char *variable, interval range) {
    chebport_fail(call, what,
                  "On entry, %smin = %s and %smax = %s; both must be finite, with %smin < %smax.",
                  variable, REAL(range.min), variable, REAL(range.max), variable, variable);
}

void chebport_refuse_value(nag_call call, fault what, const char *name, double value,
                           interval range) {
    chebport_fail(call, what, "On entry, %s = %s; it must lie in [%s, %s].", name, REAL(value),
                  REAL(range.min), REAL(range.max));
}

void chebport_refuse_range(nag_call call, fault what, const char *name, const double *t,
                           size_t knots) {
    chebport_fail(call, what,
                  "On entry, %s and %s; the spline's range runs from the first to the second, and "
                  "must be finite and not empty.",
                  ELEMENT_IS(call, name, t, 3), ELEMENT_IS(call, name, t, knots - 4));
}

bool chebport_check_inside(nag_call call, fault what, elements of, interval range) {
    size_t i = of.first;
    while (i < of.end && interval_contains(range, of.x[i]))
        i++;
    if (i < of.end)
        chebport_refuse_value(call, what, ELEMENT(call, of.name, i), of.x[i], range);
    return i == of.end;
}

bool chebport_check_finite(nag_call call, fault what, elements of) {
    const size_t i = of.first + first_not_finite(of.x + of.first, of.end - of.first);
    return i == of.end ||
           FAIL(call, what, "On entry, %s; it must be finite.", ELEMENT_IS(call, of.name, of.x, i));
}

bool chebport_check_positive(nag_call call, fault what, elements of) {
    for (size_t i = of.first; i < of.end; i++)
        if (!isgreater(of.x[i], 0) || !is_finite(of.x[i]))
            return FAIL(call, what, "On entry, %s; it must be positive and finite.",
                        ELEMENT_IS(call, of.name, of.x, i));
    return true;
}

void chebport_refuse_order(nag_call call, fault what, const elements *of, bool strictly) {
    if (!chebport_check_finite(call, what, *of))
        return;
    const double *const x = of->x;
    size_t i = of->first + 1;
    while (strictly ? x[i - 1] < x[i] : x[i - 1] <= x[i])
        i++;
    chebport_fail(call, what, "On entry, %s and %s; %s must %s.",
                  ELEMENT_IS(call, of->name, x, i - 1), ELEMENT_IS(call, of->name, x, i), of->name,
                  strictly ? "increase" : "not decrease");
}
