#include "allocations.h"

__thread allocation_record allocations;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);

void *__wrap_malloc(size_t size) {
    allocations.calls++;
    allocations.last_malloc = size;
    return allocations.malloc_fails ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    allocations.calls++;
    return allocations.malloc_fails ? NULL : __real_calloc(count, size);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
