/* The linker sends malloc, calloc and free here, so that programs can watch them and make them
 * fail. */
#ifndef TESTS_ALLOCATIONS_H
#define TESTS_ALLOCATIONS_H

#include <stddef.h>

typedef struct {
    int calls;
    size_t last_malloc;
    int failing_call; /* counted from 1; with 0, none fails */
    int unfreed;
} allocation_record;

extern __thread allocation_record allocations;

#endif
