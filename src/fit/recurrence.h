/* The Chebyshev series of polynomials that obey a three-term recurrence. */
#ifndef CHEBPORT_FIT_RECURRENCE_H
#define CHEBPORT_FIT_RECURRENCE_H

#include "base/double_double.h"
#include "fit/least_squares.h"

/* Two consecutive polynomials, filled out with zeros. Without low parts, the work is in double. */
typedef struct {
    dd_array last, before;
    size_t length; /* of the last */
} recurrence;

/* Starts from the constant p0 of a fit, for series of up to `room` terms. scratch has 2 room
 * doubles, or 4 room if the work is to be precise. */
INTERNAL recurrence chebport_start_recurrence(const orthogonal_fit *fit, size_t room, bool precise,
                                              double *scratch);

/* The next is ((t - alpha - alpha_lo) last - beta before)/divisor, or 0 if the divisor is. */
INTERNAL void chebport_step_recurrence(recurrence *r, double alpha, double alpha_lo, double beta,
                                       double divisor);

/* Moves on to p(j) of the fit, times whatever factor p0 was given. Call it for j = 0, 1, ... */
static inline void reach_polynomial(recurrence *r, const orthogonal_fit *fit, size_t j) {
    if (j > 0)
        chebport_step_recurrence(r, fit->alpha[j - 1], 0, j > 1 ? fit->beta[j - 1] : 0,
                                 fit->beta[j]);
}

#endif
