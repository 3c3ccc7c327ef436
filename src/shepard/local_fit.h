/* The quadratic of one node. */
#ifndef CHEBPORT_SHEPARD_LOCAL_FIT_H
#define CHEBPORT_SHEPARD_LOCAL_FIT_H

#include "shepard/neighbours.h"
#include "shepard/shepard.h"

/* The largest n for which a fit may ask for R(n). */
INTERNAL size_t chebport_widest_local_fit(const shepard_problem *problem);

/* The number of reals that a fit needs as scratch. */
INTERNAL size_t chebport_local_fit_scratch(size_t d);

/* Sets the p coefficients of the quadratic at the centre of `around`, in the variables of state.h
 * for the given reach. */
INTERNAL void chebport_fit_local_quadratic(const shepard_problem *problem, neighbourhood *around,
                                           const double *inverse_ranges, double squared_reach,
                                           double *scratch, double *coefficients);

#endif
