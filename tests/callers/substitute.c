/* Another substitute for NAG, with routines that would ruin the results if chebport called them.
 * It also calls the bare names, which must come from chebport without a clash. */
#include <nag.h>
#include <stdlib.h>

double x02ajf(void);
void x04aaf(const Integer *iflag, Integer *nerr);

double x02ajf_(void) { return x02ajf() * 1e20; }

void x04aaf_(const Integer *iflag, Integer *nerr) {
    x04aaf(iflag, nerr);
    abort();
}

void e02aff_(const Integer *nplus1, const double f[], double a[], Integer *ifail) {
    (void)nplus1, (void)f, (void)a, (void)ifail;
    abort();
}
