/* Iterative refinement of the interpolant. */
#ifndef CHEBPORT_INTERP_REFINE_H
#define CHEBPORT_INTERP_REFINE_H

#include "interp/interpolate.h"

/* The doubles of scratch that refine needs. */
typedef size_t refinement_scratch_kernel(const hermite_problem *problem);
DECLARE_KERNEL(refinement_scratch);

/* As chebport_interpolate, with the indices and residuals going to `report`. */
typedef refinement_outcome refine_kernel(const hermite_problem *problem, iteration_limits limits,
                                         double *a, double *report, double *scratch,
                                         chebport_int *iwork);
DECLARE_KERNEL(refine);

#endif
