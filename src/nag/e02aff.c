#include "nag/support/checks.h"
#include "series/cosine_transform.h"

void e02aff_(const chebport_int *nplus1, const double f[], double a[], chebport_int *ifail) {
    if (!check_at_least((nag_call){"e02aff", ifail}, 1, "nplus1", *nplus1, 2))
        return;
    const size_t n = (size_t)*nplus1 - 1;
    if (n < SHORT_TRANSFORM)
        BEST_KERNEL(short_cosine_sum)(n, f, a);
    else if (!BEST_KERNEL(fast_cosine_transform)(n, f, a))
        BEST_KERNEL(cosine_sum)(n, f, a);
    set_ifail(ifail, 0);
}

BARE_SPELLING(e02aff);
