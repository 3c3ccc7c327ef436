#include "api/rules/fits.h"

static const nag_routine self = {"e02adf", BY_REFERENCE};

void e02adf_(const chebport_int *m, const chebport_int *kplus1, const chebport_int *lda,
             const double x[], const double y[], const double w[], double work1[], double work2[],
             double a[], double s[], chebport_int *ifail) {
    const nag_call call = with_ifail(&self, ifail);
    fit_data data = {.x = x, .y = y, .w = w};
    if (!chebport_check_fit(call, *m, *kplus1, *lda, &data))
        return;
    const curve_table table = {(size_t)*kplus1, 1, (size_t)*lda, a, s};
    /* work2 has room only for alpha and beta of the orthogonal fit, so c is kept in s. */
    chebport_fit_curves(&data, &table, &(curve_scratch){work2, work2 + table.terms, s, work1});
    succeed(call);
}

BARE_SPELLING(e02adf);
