/* The least-squares polynomials. */
#ifndef TESTS_ROUTINES_FITS_H
#define TESTS_ROUTINES_FITS_H

#include "routine.h"

/* For e02adf, and with constraints for e02agf. */
typedef struct {
    chebport_int m, kplus1, lda, np1, lwrk, liwrk;
    const double *x, *y, *w;
    hermite fixed; /* its n is lyf */
    double *a, *s, *work, *work2;
    chebport_int *iwrk;
} fit_call;

fit_call prepare_e02adf(const samples *data, chebport_int kplus1, chebport_int lda);
fit_call prepare_e02agf(const samples *data, const hermite *fixed, chebport_int kplus1,
                        chebport_int lda);

/* src/api/derive writes the runs from the descriptions in fits.c. */
/* clang-format off */
chebport_int run_e02adf(const fit_call *c);
chebport_int run_e02agf(const fit_call *c);
/* clang-format on */
/* End of the runs. */

#endif
