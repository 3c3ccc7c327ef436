/* The linker sends malloc and calloc here, so that programs can watch them and make them fail. */
#ifndef TESTS_ALLOCATIONS_H
#define TESTS_ALLOCATIONS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int calls;
    size_t last_malloc;
    bool malloc_fails;
} allocation_record;

extern __thread allocation_record allocations;

#endif
