#include "nag/support/checks.h"
#include "series/evaluate.h"

/* xcap may stray this far, since the caller's own map onto [-1, 1] rounds. */
#define LARGEST_XCAP (1 + 4 * UNIT_ROUNDOFF)

static COLD void refuse(chebport_int nplus1, double xcap, double *p, chebport_int *ifail) {
    const nag_call call = {"e02aef", ifail};
    *p = 0;
    if (islessequal(fabs(xcap), LARGEST_XCAP))
        check_at_least(call, 2, "nplus1", nplus1, 1);
    else
        chebport_fail(call, 1, "On entry, xcap = %s; it must lie in [-1, 1].", REAL(xcap));
}

void e02aef_(const chebport_int *nplus1, const double a[], const double *xcap, double *p,
             chebport_int *ifail) {
    if (!islessequal(fabs(*xcap), LARGEST_XCAP) || *nplus1 < 1) {
        refuse(*nplus1, *xcap, p, ifail);
        return;
    }
    const size_t terms = (size_t)*nplus1;
    *ifail = 0;
    BEST_KERNEL(evaluate_normalised)(a, terms, *xcap, p);
}
