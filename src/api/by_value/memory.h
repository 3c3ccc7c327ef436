/* The workspace that a by-value function finds for itself. Sizes are in doubles. */
#ifndef CHEBPORT_API_BY_VALUE_MEMORY_H
#define CHEBPORT_API_BY_VALUE_MEMORY_H

#include "api/rules/call.h"
#include "base/extent.h"

#include <stdlib.h>

/* A negative count is left for the rules to refuse. */
static inline extent count_of(Integer count) { return count > 0 ? (extent)count : 0; }

/* Refuses sizes that no memory could hold, before any array is read to such a length. */
static inline bool check_room(nag_call call, extent doubles) {
    return doubles <= PTRDIFF_MAX / sizeof(double) ||
           FAIL(call, FAULT(0, NE_ALLOC_FAIL), "On entry, the sizes are too large for any memory.");
}

/* NULL once the call has failed. */
static inline double *allocate(nag_call call, extent doubles) {
    if (!check_room(call, doubles))
        return NULL;
    double *const memory = malloc((size_t)extent_max(doubles, 1) * sizeof *memory);
    if (memory == NULL)
        chebport_fail(call, FAULT(0, NE_ALLOC_FAIL), "There is no memory for %llu doubles.",
                      (unsigned long long)doubles);
    return memory;
}

/* A block of each size, or none at all. */
static inline bool allocate_each(nag_call call, size_t count, const extent *doubles,
                                 double **memory) {
    for (size_t i = 0; i < count; i++) {
        memory[i] = allocate(call, doubles[i]);
        if (memory[i] == NULL) {
            while (i > 0)
                free(memory[--i]);
            return false;
        }
    }
    return true;
}

#endif
