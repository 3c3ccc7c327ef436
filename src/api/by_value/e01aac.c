#include "api/rules/checks.h"
#include "interp/aitken.h"
#include "nage01.h"

static const nag_routine self = {"e01aac", BY_VALUE};

void e01aac(Integer n, double a[], double b[], double c[], double x, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    if (!check_at_least(call, FAULT(1, NE_INT), "n", n, 1))
        return;
    aitken_table((size_t)n, a, b, c, x);
    succeed(call);
}
