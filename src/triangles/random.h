/* Pseudo-random choices that are the same in every call. They affect the time, but no result. */
#ifndef CHEBPORT_TRIANGLES_RANDOM_H
#define CHEBPORT_TRIANGLES_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* A number below count, from the leading bits of a linear congruential generator. */
static inline size_t random_below(uint64_t *state, size_t count) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)((*state >> 32) * count >> 32);
}

#endif
