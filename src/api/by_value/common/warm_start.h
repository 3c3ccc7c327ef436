/* The arrays that a cold start allocates, and a warm start reuses. */
#ifndef CHEBPORT_API_BY_VALUE_WARM_START_H
#define CHEBPORT_API_BY_VALUE_WARM_START_H

#include "api/by_value/memory.h"
#include "api/rules/smoothing.h"

/* The members of the caller's structs that hold arrays. */
typedef struct {
    double **t[2], **c;
    Nag_Comm *state; /* or NULL */
} kept_arrays;

/* Checks `start`, and sets is_warm. */
INTERNAL bool chebport_check_nag_start(nag_call call, Nag_Start start, smoothing_arguments *given);

/* Allocates the arrays for a cold start, or checks them for a warm one, and puts them in `given`.
 * Returns false if the call has failed. */
INTERNAL bool chebport_find_kept_arrays(nag_call call, smoothing_arguments *given,
                                        kept_arrays kept);

#endif
