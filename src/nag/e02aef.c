#include "nag/support/checks.h"
#include "series/evaluate.h"

/* xcap may stray this far, since the caller's own map onto [-1, 1] rounds. */
#define LARGEST_XCAP (1 + 4 * UNIT_ROUNDOFF)

/* Bad arguments, and the call that chooses the back end. */
static COLD void unusual(const chebport_int *nplus1, const double a[], const double *xcap,
                         double *p, chebport_int *ifail) {
    const nag_call call = {"e02aef", ifail};
    const double t = *xcap;
    double value = 0;
    if (!islessequal(fabs(t), LARGEST_XCAP)) {
        chebport_fail(call, 1, "On entry, xcap = %s; it must lie in [-1, 1].", REAL(t));
    } else if (check_at_least(call, 2, "nplus1", *nplus1, 1)) {
        BEST_KERNEL(evaluate_normalised)(a, (size_t)*nplus1, t, &value);
        set_ifail(ifail, 0);
    }
    *p = value;
}

void e02aef_(const chebport_int *nplus1, const double a[], const double *xcap, double *p,
             chebport_int *ifail) {
    const size_t terms = (size_t)*nplus1;
    const backend which = chosen_backend();
    if (which == BACKEND_UNCHOSEN || *nplus1 < 1 || !islessequal(fabs(*xcap), LARGEST_XCAP)) {
        unusual(nplus1, a, xcap, p, ifail);
        return;
    }
    set_ifail(ifail, 0);
    KERNEL_ON(which, evaluate_normalised)(a, terms, *xcap, p);
}

BARE_SPELLING(e02aef);
