/* Iterative refinement of the interpolant. */
#ifndef CHEBPORT_INTERP_REFINE_H
#define CHEBPORT_INTERP_REFINE_H

#include "interp/interpolate.h"

/* As chebport_interpolate, with the indices and residuals going to `report`. */
typedef refinement_outcome refine_kernel(const hermite_problem *problem, iteration_limits limits,
                                         double *a, double *report, double *scratch, size_t room,
                                         chebport_int *iwork);
DECLARE_KERNEL(refine);

#endif
